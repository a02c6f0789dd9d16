// Everything that the visitor can set, which is also what a shared link holds.

export const MODES = ['trees', 'live', 'values'] as const;
export const FORMATS = ['auto', 'xml', 'html', 'plain'] as const;
export const RULES = ['dom3', 'whatwg', 'xpath31', 'xpath40', 'xml', 'html'] as const;
export const VALUE_RULES = ['xpath31', 'xpath40'] as const;
export const OPERATORS = ['=', '!=', '<', '<=', '>', '>='] as const;
export const SIDES = ['expected', 'actual'] as const;

export type Mode = (typeof MODES)[number];
export type FormatChoice = (typeof FORMATS)[number];
export type Format = Exclude<FormatChoice, 'auto'>;
export type Rules = (typeof RULES)[number];
export type Operator = (typeof OPERATORS)[number];
export type Side = (typeof SIDES)[number];
/** What one verdict answers: a rule set, or for values also an operator. */
export type Question = Rules | Operator;

export const NO_SETTINGS = {
  whitespace: '',
  ignore: '',
  ignoreAttributes: '',
  ignoreClasses: '',
  keys: '',
  tolerance: '',
  types: '',
  collation: '',
  unordered: false,
  partial: false,
  generatedIds: false,
  normalize: false,
  keepEntities: false,
  anyOrder: false,
  timezones: false,
};
/** The option controls, as they are filled in. */
export type Settings = typeof NO_SETTINGS;

export interface Source {
  text: string;
  format: FormatChoice;
}

export interface OpenedFile {
  name: string;
  encoding: string;
}

export interface State extends Record<Side, Source> {
  mode: Mode;
  chosen: Question;
  settings: Settings;
}

export function questionsOf(mode: Mode): readonly Question[] {
  return mode === 'values' ? [...VALUE_RULES, ...OPERATORS] : RULES;
}

export function isOneOf<Item>(items: readonly Item[], value: unknown): value is Item {
  return items.includes(value as Item);
}

export function bySide<Value>(make: (side: Side) => Value): Record<Side, Value> {
  return { expected: make('expected'), actual: make('actual') };
}
