// Plain nodes in few words, and their conversion to other inputs without domeq's help. Runs in browsers too.
export const XHTML = 'http://www.w3.org/1999/xhtml';
export const XMLNS = 'http://www.w3.org/2000/xmlns/';

export const element = (nodeName, attributes = [], childNodes = [], namespaceURI = null) => ({
  nodeType: 1,
  nodeName,
  namespaceURI,
  attributes,
  childNodes,
});
export const attribute = (nodeName, nodeValue, namespaceURI = null) => ({
  nodeType: 2,
  nodeName,
  nodeValue,
  namespaceURI,
});
export const text = (nodeValue) => ({ nodeType: 3, nodeName: '#text', nodeValue });
export const cdata = (nodeValue) => ({ nodeType: 4, nodeName: '#cdata-section', nodeValue });
export const instruction = (nodeName, nodeValue) => ({ nodeType: 7, nodeName, nodeValue });
export const comment = (nodeValue) => ({ nodeType: 8, nodeName: '#comment', nodeValue });
export const documentNode = (...childNodes) => ({ nodeType: 9, nodeName: '#document', childNodes });
export const fragment = (...childNodes) => ({ nodeType: 11, nodeName: '#document-fragment', childNodes });

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** Builds a plain element or leaf with a DOM's own methods. */
export function toLive(document, node) {
  if (node.nodeType === 3) return document.createTextNode(node.nodeValue);
  if (node.nodeType === 4) return document.createCDATASection(node.nodeValue);
  if (node.nodeType === 7) return document.createProcessingInstruction(node.nodeName, node.nodeValue);
  if (node.nodeType === 8) return document.createComment(node.nodeValue);
  const live = document.createElementNS(node.namespaceURI, node.nodeName);
  for (const { namespaceURI, nodeName, nodeValue } of node.attributes) {
    live.setAttributeNS(namespaceURI, nodeName, nodeValue);
  }
  for (const child of node.childNodes) live.appendChild(toLive(document, child));
  return live;
}

const escaped = (value) => value.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Writes a plain element or leaf as XML. Its namespaces must be declared among its attributes. */
export function toXml(node) {
  if (node.nodeType === 3) return escaped(node.nodeValue);
  if (node.nodeType === 4) return `<![CDATA[${node.nodeValue}]]>`;
  if (node.nodeType === 7) return `<?${node.nodeName} ${node.nodeValue}?>`;
  if (node.nodeType === 8) return `<!--${node.nodeValue}-->`;
  const attributes = node.attributes.map(({ nodeName, nodeValue }) => ` ${nodeName}="${escaped(nodeValue)}"`);
  return `<${node.nodeName}${attributes.join('')}>${node.childNodes.map(toXml).join('')}</${node.nodeName}>`;
}
