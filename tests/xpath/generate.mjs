// Random documents and expressions, for a comparison with a browser. They stay clear of the places where Chromium
// departs from XPath 1.0, which chromium.test.mjs lists.
export const NAMESPACES = { p: 'urn:p', s: 'http://www.w3.org/2000/svg' };

const VALUES = ['', '1', '2', ' 2 ', '2.0', '-1', '.5', '10', 'x', 'y', 'x y', 'é', 'i1', 'i2 i3', 'en', 'en-GB'];
const AXES = `ancestor ancestor-or-self child child descendant descendant-or-self following following-sibling parent
  preceding preceding-sibling self`.split(/\s+/);
const DIALECTS = {
  xml: { tags: ['a', 'b', 'div', 'p:a', 'q:b', 'A'], tests: ['a', 'b', 'div', 'A', 'p:a', 'p:b', 'p:*'] },
  html: { tags: ['div', 'span', 'section', 'svg', 'g'], tests: ['div', 'span', 'DIV', 'svg', 'g', 's:svg', 's:*'] },
};

export function randomDocument({ pick, chance, several, below }, dialect) {
  const isXml = dialect === 'xml';
  let ids = 0;
  const attributes = () =>
    [
      chance(0.3) && `id="i${ids++}"`,
      chance(0.5) && `k="${pick(VALUES)}"`,
      isXml && chance(0.2) && `p:k="${pick(VALUES)}"`,
      isXml && chance(0.15) && `xml:lang="${pick(['en', 'EN-gb', 'de', ''])}"`,
      isXml && chance(0.1) && `xmlns="${pick(['urn:p', ''])}"`,
    ]
      .filter(Boolean)
      .join(' ');
  const leaf = () =>
    chance(0.7) ? pick(VALUES) : pick(['<!--1-->', '<!--x-->', ...(isXml ? ['<?t 2?>', '<?u?>'] : [])]);
  const content = (depth) => several(depth, () => (chance(0.6) ? element(depth - 1) : leaf())).join('');
  const element = (depth, tag = pick(DIALECTS[dialect].tags)) => `<${tag} ${attributes()}>${content(depth)}</${tag}>`;
  const body = element(3) + content(4 + below(2));
  return isXml ? `<!--c--><a xmlns:p="urn:p" xmlns:q="urn:p">${body}</a><?t?>` : `<html><body>${body}`;
}

export function randomExpression({ pick, chance, several, below }, dialect) {
  const one = (...makers) => pick(makers)();
  const nodeTest = () =>
    pick(chance(0.4) ? DIALECTS[dialect].tests : ['*', '*', '*', 'node()', 'node()', 'text()', 'comment()']);
  const predicate = (depth) =>
    one(
      () => 1 + below(3),
      () => pick(['last()', 'last() - 1', 'position() > 1', 'position() < 3', 'position() mod 2', 'position() = 2']),
      () => any(depth),
      () => boolean(depth),
    );
  const predicates = (depth) => (depth > 0 && chance(0.4) ? `[${predicate(depth - 1)}]${predicates(depth)}` : '');
  const step = (depth) =>
    one(
      () => pick(['.', '..', 'processing-instruction()', "processing-instruction('t')", '*', 'node()']),
      () => nodeTest() + predicates(depth),
      () => `${pick(AXES)}::${nodeTest()}${predicates(depth)}`,
      () => `${pick(AXES)} :: ${nodeTest()}${predicates(depth)}`,
    );
  const attribute = () =>
    pick([
      '@k',
      '@id',
      '@*',
      '@p:k',
      'attribute::K',
      '@k/..',
      '@k/ancestor::*[1]',
      '@k/following::*',
      '@k/preceding::*',
    ]);
  const relative = (depth) =>
    [step(depth), ...several(1, () => step(depth)), ...(chance(0.2) ? [attribute()] : [])].join(pick(['/', '/', '//']));
  // Chromium takes an attribute for the root of its own tree.
  const filtered = (set, condition) =>
    `(${set})[${/@|attribute/.test(set) && /\/|id\(/.test(condition) ? 1 : condition}]`;
  const nodes = (depth) =>
    depth > 0 && chance(0.25)
      ? one(
          () => `(${nodes(depth - 1)} | ${nodes(depth - 1)})`,
          () => filtered(nodes(depth - 1), predicate(depth - 1)),
          () => `(${nodes(depth - 1)})/${relative(depth - 1)}`,
          () => `id(${pick(['"i0 i2"', '//@k', '"i1"'])})`,
        )
      : pick(['', '', '/', '//', '//', '//*/']) + relative(depth);
  const call = (name, depth, ...parameters) => `${name}(${parameters.map((make) => make(depth - 1)).join(', ')})`;
  const stringLike = (depth) => pick([string, string, nodes, boolean, () => below(4)])(depth);
  const string = (depth) =>
    depth <= 0
      ? `"${pick(VALUES)}"`
      : one(
          () => call('string', depth, ...pick([[], [nodes]])),
          () => `concat(${call(pick(['name', 'local-name', 'namespace-uri']), depth, ...pick([[], [nodes]]))}, "x")`,
          () => call('normalize-space', depth, ...pick([[], [stringLike]])),
          () => call(pick(['concat', 'substring-before', 'substring-after']), depth, stringLike, stringLike),
          () => call('substring', depth, stringLike, ...pick([[() => number(0)], [number, number]])),
          () => call('translate', depth, stringLike, stringLike, stringLike),
        );
  const number = (depth) =>
    depth <= 0
      ? pick(['0', '1', '2', '3', '1.5', '.5', '2.', '-1', '(1 div 0)', '(0 div 0)'])
      : one(
          () => call(pick(['count', 'sum']), depth, nodes),
          () => call(pick(['number', 'floor', 'ceiling', 'round']), depth, any),
          () => call('string-length', depth, ...pick([[], [stringLike]])),
          () => `-${number(depth - 1)}`,
          () => `((${any(depth - 1)}) ${pick(['+', '-', '*', 'div', 'mod'])} ${number(depth - 1)})`,
          () => `${number(depth - 1)} ${pick(['+', '-', '*', 'div', 'mod'])} ${number(depth - 1)}`,
        );
  const boolean = (depth) =>
    depth <= 0
      ? pick(['true()', 'false()', 'lang("en")', 'lang("en-gb")'])
      : one(
          () => `${any(depth - 1)} ${pick(['=', '!=', '<', '<=', '>', '>='])} ${any(depth - 1)}`,
          () => `${nodes(depth - 1)} ${pick(['=', '!=', '<', '>='])} ${any(depth - 1)}`,
          () => `${any(depth - 1)} ${pick(['and', 'or'])} ${any(depth - 1)}`,
          () => call(pick(['not', 'boolean']), depth, any),
          () => call(pick(['contains', 'starts-with']), depth, stringLike, stringLike),
        );
  const any = (depth) => pick([nodes, nodes, string, number, boolean])(depth);
  return pick([nodes, any])(1 + below(3));
}
