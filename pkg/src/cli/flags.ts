// Every flag, under the name of the option that it sets.
import type { DiffOptions } from '../index.js';
import {
  allOr,
  amount,
  choice,
  count,
  json,
  limits,
  list,
  minutes,
  names,
  namesOrRegExp,
  pairs,
  regExp,
  selection,
  sheets,
  toggle,
  type Value,
  word,
} from './values.js';

export type Format = 'xml' | 'html' | 'json';

export interface ReadingOptions {
  format?: Format;
  expectedFormat?: Format;
  actualFormat?: Format;
  encoding?: string;
  expectedEncoding?: string;
  actualEncoding?: string;
  as?: 'document' | 'fragment';
  context?: string;
  scripting?: boolean;
  entityReferences?: 'expand' | 'keep';
  /** File names by system identifier. */
  resolve?: Record<string, string>;
  label?: readonly string[];
}

export interface OutputOptions {
  json?: boolean;
  quiet?: boolean;
  color?: 'auto' | 'always' | 'never';
  help?: boolean;
  version?: boolean;
}

export type Flag<Type = unknown> = readonly [value: Value<Type>, help: string];

/** An option with no flag does not compile. */
type Flags<Options> = { [Name in keyof Options]-?: Flag<Options[Name]> };

const comparing: Flags<Omit<DiffOptions, 'itemsEqual'>> = {
  rules: [choice('xml', 'html', 'dom3', 'whatwg', 'xpath31', 'xpath40'), 'Default html if a side is HTML, else xml'],
  whitespace: [choice('preserve', 'layout', 'rendered', 'strip', 'normalize'), 'Which whitespace counts'],
  ignore: [selection, 'Nodes that do not count'],
  ignoreChildren: [selection, 'Nodes whose content does not count'],
  ignoreAttributes: [namesOrRegExp, 'Attributes that do not count'],
  ignoreClasses: [namesOrRegExp, 'Single classes that do not count'],
  unordered: [allOr(selection), "All children, or these parents', in any order"],
  unorderedElements: [names, 'Elements whose children come in any order'],
  unorderedPairs: [selection, 'Parents of keys and values, in any order'],
  ignoreNamespaces: [allOr(list('URI', (text) => [text])), 'All names, or these, compare by local name'],
  within: [json, 'Options for some nodes: select, tolerance…'],
  keys: [names, 'Attributes or children that identify a sibling'],
  tolerance: [amount, 'How much numbers may differ'],
  partial: [toggle, 'ACTUAL may have more than EXPECTED'],
  generatedIds: [allOr(regExp), 'Ids may differ if every reference follows'],
  idAttributes: [names, 'Further attributes that hold an id'],
  idReferences: [names, 'Further attributes that refer to ids'],
  optionalBreaks: [toggle, 'A break between tags in EXPECTED is optional'],
  styleSheets: [sheets, 'CSS that applies to both sides'],
  adaptMarkup: [toggle, 'Parse a side so that it can stand for the other'],
  qnames: [selection, 'Nodes whose values are QNames'],
  namespaces: [pairs('PREFIX=URI', 'indexOf'), 'A prefix for the other flags'],
  comments: [toggle, 'Comments count'],
  processingInstructions: [toggle, 'Processing instructions count'],
  namespacePrefixes: [toggle, 'Prefixes count'],
  inScopeNamespaces: [toggle, 'The namespaces in scope count'],
  normalize: [toggle, 'Join adjacent text first, under dom3 and whatwg'],
  collation: [word('URI'), 'How strings compare'],
  normalizationForm: [choice('NFC', 'NFD', 'NFKC', 'NFKD'), 'Normalize Unicode first'],
  types: [pairs('NAME=TYPE', 'lastIndexOf'), 'Compare by value, as in price=xs:decimal'],
  xsiType: [toggle, 'xsi:type gives an element its type'],
  implicitTimezone: [minutes, 'For dates that have none, east of UTC'],
  timezones: [toggle, 'One instant in two time zones differs'],
  typeAnnotations: [toggle, 'The names of types count'],
  typeVariety: [toggle, 'Simple, empty and mixed content differ'],
  typedValues: [toggle, 'Typed nodes compare by value'],
  baseUri: [toggle, 'The base URI from xml:base counts'],
  idProperty: [toggle, 'Whether a node is an ID counts'],
  idrefsProperty: [toggle, 'Whether a node is an IDREF counts'],
  nilledProperty: [toggle, 'Whether a typed element is nilled counts'],
  shadowRoots: [toggle, 'Shadow roots count everywhere'],
  formState: [toggle, "A control's state stands in for its attributes"],
  ordered: [toggle, "As deepEqual's, for sequences"],
  mapOrder: [toggle, "As deepEqual's, for maps"],
  ignoreEmptyEntries: [toggle, "As deepEqual's, for maps"],
  maxDifferences: [count, 'How many to list. Default 1000'],
  limits: [limits, 'Bound depth, size, nodes or entity-expansion'],
};

const format = choice('xml', 'html', 'json');

const reading: Flags<ReadingOptions> = {
  format: [format, 'By default from the extension or the content'],
  expectedFormat: [format, 'The same, for EXPECTED alone'],
  actualFormat: [format, 'The same, for ACTUAL alone'],
  encoding: [word('LABEL'), 'In place of the one that a file declares'],
  expectedEncoding: [word('LABEL'), 'The same, for EXPECTED alone'],
  actualEncoding: [word('LABEL'), 'The same, for ACTUAL alone'],
  as: [choice('document', 'fragment'), 'What the markup is'],
  context: [word('ELEMENT'), 'The element that HTML is parsed in'],
  scripting: [toggle, 'Read the content of <noscript> as text'],
  entityReferences: [choice('expand', 'keep'), "Whether XML's references stay as nodes"],
  resolve: [pairs('SYSTEM_ID=FILE', 'lastIndexOf'), 'Read an external DTD or entity from this file'],
  label: [list('NAME', (text) => [text]), 'What to call EXPECTED, and then ACTUAL'],
};

const output: Flags<OutputOptions> = {
  json: [toggle, 'Print the result as JSON'],
  quiet: [toggle, 'Print nothing but errors'],
  color: [{ ...choice('auto', 'always', 'never'), bare: 'always', negated: 'never' }, 'By default only on a terminal'],
  help: [toggle, 'Print this'],
  version: [toggle, 'Print the version'],
};

export const GROUPS: Record<'comparing' | 'reading' | 'output', Record<string, Flag>> = { comparing, reading, output };

export const SHORT: Record<string, string> = { q: 'quiet', h: 'help', V: 'version', v: 'version' };

/** Other spellings. A flag that is repeated reads well in the singular. */
export const ALIASES: Record<string, string> = {
  colour: 'color',
  'id-attribute': 'id-attributes',
  'id-reference': 'id-references',
  'ignore-attribute': 'ignore-attributes',
  'ignore-class': 'ignore-classes',
  key: 'keys',
  limit: 'limits',
  namespace: 'namespaces',
  qname: 'qnames',
  type: 'types',
  'unordered-element': 'unordered-elements',
};

export const kebabCase = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
