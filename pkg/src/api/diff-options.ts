// The options of diff() and contains(): their types, their checks, and the flat form that the wasm reads.
import { COMPARISON_OPTIONS, type ComparisonOptions, flatOptions } from './deep-equal-options.js';
import {
  type Check,
  either,
  isAmount,
  isBoolean,
  isRegExp,
  isString,
  listOf,
  oneOf,
  type Schema,
  shapedAs,
} from './options.js';

/** A CSS selector, an XPath, or a list of those. */
export type Selection = string | { xpath: string } | readonly (string | { xpath: string })[];

/** Options for the selected nodes and all that is in them. */
export interface Within extends Pick<DiffOptions, 'tolerance' | 'whitespace' | 'collation'> {
  select: Selection;
  /** Compare their text as markup. */
  embedded?: 'xml' | 'html';
}

export interface DiffOptions extends ComparisonOptions {
  /** Default `'html'` when a side is HTML, and else `'xml'`. */
  rules?: 'dom3' | 'whatwg' | 'xpath31' | 'xpath40' | 'xml' | 'html';
  /** Under `dom3` and `whatwg`, as in `isEqualNode`. */
  normalize?: boolean;
  /** Nodes that do not count. */
  ignore?: Selection;
  /** Nodes whose content does not count. */
  ignoreChildren?: Selection;
  ignoreAttributes?: string | RegExp | readonly (string | RegExp)[];
  /** Single classes that do not count. */
  ignoreClasses?: string | RegExp | readonly (string | RegExp)[];
  /** All children, or those of the selected parents, may come in any order. */
  unordered?: boolean | Selection;
  /** Parents whose child elements are key, value, key, value, with the pairs in any order. */
  unorderedPairs?: Selection;
  /** Options for some nodes. For each option, the innermost entry that sets it wins. */
  within?: readonly Within[];
  /** All names, or those in these namespaces, compare by local name. */
  ignoreNamespaces?: boolean | string | readonly string[];
  /** Names of attributes or children, or paths such as `'Doc/No'`. Those that a sibling has identify it together. */
  keys?: string | readonly string[];
  /** Numbers in text and attributes may differ by this much. */
  tolerance?: number;
  /** Attributes or elements whose values are QNames. */
  qnames?: Selection;
  /** Ids, or those that match, may differ if they map one to one and every reference follows. */
  generatedIds?: boolean | RegExp;
  /** Further attributes that hold an id, under `generatedIds`. */
  idAttributes?: string | readonly string[];
  /** Further attributes that refer to ids, under `generatedIds`. */
  idReferences?: string | readonly string[];
  /** Open shadow roots count everywhere, not only where `expected` has one. */
  shadowRoots?: boolean;
  /** A control's present value, checkedness and selection stand in for its attributes. */
  formState?: boolean;
  /** `actual` may have further attributes, classes and children. */
  partial?: boolean;
  /** In `expected`, blank text with a line break between two tags matches a space or nothing. */
  optionalBreaks?: boolean;
  /** CSS that applies to both sides, as well as their own `<style>`. `false` reads no sheet and no computed style. */
  styleSheets?: string | readonly string[] | false;
  /** Markup is parsed so that it can stand for the other side, as `<circle>` must beside an SVG node. */
  adaptMarkup?: boolean;
  /** Default 1,000. The verdict is exact whatever it is. */
  maxDifferences?: number;
}

const xpathShape = shapedAs({ xpath: isString });
const isXpath: Check = {
  wanted: '{ xpath }',
  accepts: (value, name) =>
    xpathShape.accepts(value, name) && isString.accepts((value as { xpath: unknown }).xpath, name),
};
/** The name of a file is no rule, and would be passed over in silence. */
const isCss: Check = {
  wanted: 'CSS text',
  accepts: (value) => typeof value === 'string' && !/^[^\n{]+\.css$/.test(value),
};
const oneOrMore = (check: Check): Check => either(check, listOf(check));
const isSelection = oneOrMore(either({ ...isString, wanted: 'a CSS selector' }, isXpath));

const withinShape = shapedAs({
  select: isSelection,
  tolerance: isAmount,
  whitespace: COMPARISON_OPTIONS.whitespace,
  collation: COMPARISON_OPTIONS.collation,
  embedded: oneOf('xml', 'html'),
} satisfies Schema<Within>);
const isWithin: Check = {
  wanted: 'an object with select',
  accepts: (value, name) => withinShape.accepts(value, name) && (value as Within).select !== undefined,
};

export const DIFF_OPTIONS: Schema<DiffOptions> = {
  ...COMPARISON_OPTIONS,
  rules: oneOf('dom3', 'whatwg', 'xpath31', 'xpath40', 'xml', 'html'),
  normalize: isBoolean,
  ignore: isSelection,
  ignoreChildren: isSelection,
  ignoreAttributes: oneOrMore(either(isString, isRegExp)),
  ignoreClasses: oneOrMore(either(isString, isRegExp)),
  unordered: either(isBoolean, isSelection),
  unorderedPairs: isSelection,
  ignoreNamespaces: either(isBoolean, oneOrMore(isString)),
  within: listOf(isWithin),
  keys: oneOrMore(isString),
  tolerance: isAmount,
  qnames: isSelection,
  generatedIds: either(isBoolean, isRegExp),
  idAttributes: oneOrMore(isString),
  idReferences: oneOrMore(isString),
  shadowRoots: isBoolean,
  formState: isBoolean,
  partial: isBoolean,
  optionalBreaks: isBoolean,
  styleSheets: either(oneOrMore(isCss), { wanted: 'false', accepts: (it) => it === false }),
  adaptMarkup: isBoolean,
  maxDifferences: isAmount,
};

function flatSelection(selection: Selection = []): string[] {
  return [selection].flat().flatMap((each) => (typeof each === 'string' ? ['css', each] : ['xpath', each.xpath]));
}

/** `search` keeps no state, whatever the flags. */
function matchesAny(patterns: RegExp[]): ((text: string) => boolean) | undefined {
  return patterns.length > 0 ? (text) => patterns.some((pattern) => text.search(pattern) >= 0) : undefined;
}

export function flatDiffOptions(options: DiffOptions): object {
  const {
    unordered = false,
    ignoreNamespaces = false,
    generatedIds,
    ignoreAttributes = [],
    keys = [],
    styleSheets = [],
  } = options;
  const ignored = [ignoreAttributes].flat();
  const classes = [options.ignoreClasses ?? []].flat();
  return {
    ...flatOptions(options),
    ignore: flatSelection(options.ignore),
    ignoreChildren: flatSelection(options.ignoreChildren),
    qnames: flatSelection(options.qnames),
    unordered: typeof unordered === 'boolean' ? unordered : flatSelection(unordered),
    ignoreAttributes: ignored,
    ignoreAttributesMatching: matchesAny(ignored.filter((each) => typeof each !== 'string')),
    ignoreClasses: classes,
    ignoreClassesMatching: matchesAny(classes.filter((each) => typeof each !== 'string')),
    generatedIds: typeof generatedIds === 'object' ? matchesAny([generatedIds]) : generatedIds,
    idAttributes: [options.idAttributes ?? []].flat(),
    idReferences: [options.idReferences ?? []].flat(),
    unorderedPairs: flatSelection(options.unorderedPairs),
    ignoreNamespaces: typeof ignoreNamespaces === 'boolean' ? ignoreNamespaces : [ignoreNamespaces].flat(),
    within: options.within?.map(({ select, tolerance, whitespace, collation, embedded }) => ({
      select: flatSelection(select),
      tolerance,
      whitespace,
      collation,
      embedded,
    })),
    keys: [keys].flat(),
    styleSheets: styleSheets === false ? false : [styleSheets].flat(),
  };
}
