// @ts-check
// Hands Rust an ordinary plain node as one string, since a call across the boundary costs more than all else in reading it. Any other
// node gives nothing here and is read property by property, which is also where faults are found.

/** Keep a record far below the longest string. */
const [MOST_ATTRIBUTES, LONGEST_FIELD] = [256, 1 << 16];

/** @param {unknown} value */
const isField = (value) => typeof value === 'string' && value.length <= LONGEST_FIELD && !value.includes('\0');

/** @param {any} node */
const isBare = (node) =>
  node.scripting == null && node.type == null && node.nonce == null && node.content == null && node.shadowRoot == null;

/**
 * Missing is empty, null is `n`, and a string follows `s`. `!` is anything else.
 * @param {unknown} part
 */
const namePart = (part) => (part === undefined ? '' : part === null ? 'n' : isField(part) ? `s${part}` : '!');

/** @param {any} node */
const nameOf = ({ nodeName, localName, prefix, namespaceURI }) =>
  `${namePart(nodeName)}\0${namePart(localName)}\0${namePart(prefix)}\0${namePart(namespaceURI)}`;

/**
 * A digit for the type, then the value of a leaf. For an element, fields joined by nulls: its name in four, and each
 * attribute's name and value in five.
 * @param {any} node
 */
export function recordOf(node) {
  if (typeof node !== 'object' || node === null || !isBare(node)) return undefined;
  const { nodeType, nodeValue, attributes, childNodes } = node;
  if (nodeType === 3 || nodeType === 4 || nodeType === 8) {
    return attributes == null && childNodes == null && isField(nodeValue) ? nodeType + nodeValue : undefined;
  }
  const list = attributes ?? [];
  const hasClearChildren = childNodes === undefined ? !node.children && !node.textContent : Array.isArray(childNodes);
  if (nodeType !== 1 || nodeValue != null || !hasClearChildren) return undefined;
  if (!Array.isArray(list) || list.length > MOST_ATTRIBUTES) return undefined;
  let record = `1${nameOf(node)}`;
  for (const attribute of list) {
    const value = attribute?.nodeValue;
    if (!isField(value) || attribute.nodeType !== 2 || attribute.childNodes != null || !isBare(attribute)) {
      return undefined;
    }
    record += `\0${nameOf(attribute)}\0${value}`;
  }
  return record;
}

/** @param {any} element */
export function childrenOf({ childNodes }) {
  return childNodes?.length ? childNodes : undefined;
}

/**
 * Of a `TreeNode` of another copy of the package: the nodes that the DOM's properties do not tell in full, each with
 * its plain form.
 * @param {any} root
 */
export function plainFormsOf(root) {
  const forms = root?.[Symbol.for('domeq.plainForms')]?.();
  return forms ? new Map(forms) : undefined;
}

/**
 * A property of a control that was copied out of a page, as assertions/snapshot.ts saves it.
 * @param {any} node
 * @param {string} key
 */
export function savedState(node, key) {
  return node[Symbol.for('domeq.controlState')]?.[key];
}
