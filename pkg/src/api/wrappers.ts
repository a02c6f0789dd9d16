// The objects in which test libraries and frameworks wrap a node. They are told by shape, since none is a dependency.

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isNode = (value: unknown): boolean => isObject(value) && typeof value.nodeType === 'number';
const hasMethods = (value: Fields, ...names: string[]): boolean =>
  names.every((name) => typeof value[name] === 'function');

const WRAPPERS: [fits: (value: Fields) => boolean, advice: string][] = [
  [(it) => isNode(it.container), 'a render result. Pass an element from its queries, or its .container'],
  [(it) => hasMethods(it, 'getByRole'), "Testing Library's queries. Pass an element that one finds, or document.body"],
  [(it) => hasMethods(it, 'findComponent', 'html'), 'a Vue Test Utils wrapper. Pass its .element'],
  [(it) => hasMethods(it, 'dive', 'html'), 'a shallow Enzyme wrapper. Pass the markup from its .html()'],
  [(it) => hasMethods(it, 'getDOMNode'), 'an Enzyme wrapper. Pass its .getDOMNode()'],
  [(it) => isNode(it.nativeElement), 'an Angular fixture, DebugElement or ElementRef. Pass its .nativeElement'],
  [(it) => typeof it.jquery === 'string', 'a jQuery object. Pass its .get(0)'],
  [(it) => typeof it.cheerio === 'string', "a Cheerio selection. Pass the markup from its .prop('outerHTML')"],
  [(it) => typeof it.$$typeof === 'symbol', 'a React element. Render it, and pass the DOM element'],
  [(it) => isNode(it.current), 'a ref. Pass its .current'],
  [(it) => isNode(it.$el), 'a Vue component. Pass its .$el'],
  [(it) => it.__v_isRef === true && isNode(it.value), 'a ref. Pass its .value'],
  [(it) => isObject(it.window) && isNode(it.window.document), 'a window or a JSDOM. Pass its .window.document'],
  [(it) => isNode(it.element), 'a wrapper. Pass its .element'],
];

/** What a wrapper is, and what to pass in its place. Nothing for any other value. */
export function wrapperAdvice(value: unknown): string | undefined {
  // A form has a property for each of its controls, which may have any name, even `nodeType`.
  if (!isObject(value) || 'nodeType' in value) return undefined;
  return WRAPPERS.find(([fits]) => fits(value))?.[1];
}

export function refuseWrappers(caller: string, ...sides: unknown[]): void {
  const advice = sides.map(wrapperAdvice).find(Boolean);
  if (advice) throw new TypeError(`${caller}: expected a node, but got ${advice}`);
}
