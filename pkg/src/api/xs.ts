// Constructors for XML Schema's atomic types, and for sequences.
import { BRAND, tagOf } from './brand.js';
import { call } from './errors.js';

const TYPES = `string normalizedString token language NMTOKEN Name NCName ID IDREF ENTITY untypedAtomic anyURI boolean
  decimal integer nonPositiveInteger negativeInteger nonNegativeInteger positiveInteger long int short byte
  unsignedLong unsignedInt unsignedShort unsignedByte float double duration yearMonthDuration dayTimeDuration
  dateTime dateTimeStamp date time gYearMonth gYear gMonthDay gMonth gDay hexBinary base64Binary` as const;

/** The words of `TYPES`, as a union. */
type Words<Text extends string> = Text extends `${infer First}\n  ${infer Rest}`
  ? Words<First> | Words<Rest>
  : Text extends `${infer First} ${infer Rest}`
    ? First | Words<Rest>
    : Text;

/** A value of a built-in atomic type. */
export interface AtomicValue {
  /** The name of the type, without `xs:`. */
  readonly type: string;
  /** The lexical form, which `String()` gives too. */
  readonly value: string;
  /** Of a QName. */
  readonly namespace?: string;
}

/** Several items, or none, where an array's member or a map's value would be one. */
export interface SequenceValue {
  readonly items: readonly unknown[];
}

type Lexical = string | number | bigint | boolean | Date;

export type Xs = Record<Words<typeof TYPES>, (value: Lexical) => AtomicValue> & {
  QName(namespace: string | null, name: string): AtomicValue;
  NOTATION(namespace: string | null, name: string): AtomicValue;
  sequence(items: readonly unknown[]): SequenceValue;
};

const ATOMIC_METHODS: PropertyDescriptorMap = {
  toString: {
    value(this: AtomicValue) {
      return this.value;
    },
  },
};

function branded<Value extends object>(kind: string, value: Value, methods: PropertyDescriptorMap = {}): Value {
  return Object.freeze(Object.defineProperties({ ...value, [BRAND]: kind }, methods));
}

/** A number without an exponent, which only floats and doubles may have. */
function numeral(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'INF');
  if (Number.isInteger(value)) return String(BigInt(value));
  return String(value).replace(
    /(\d)\.?(\d*)e-(\d+)/,
    (_, first, rest, places) => `0.${'0'.repeat(places - 1)}${first}${rest}`,
  );
}

/** As XPath casts a dateTime in UTC: the parts of it that the type has. */
function fromDate(type: string, date: Date): string {
  const parts = /^\+?(-?)0{0,2}(\d{4,})-(..)-(..)T(.*)Z/.exec(date.toJSON() ?? '');
  if (!parts) return 'Invalid Date';
  const [, sign, digits, month, day, time] = parts;
  const year = `${sign}${digits}`;
  const forms: Record<string, string | undefined> = {
    date: `${year}-${month}-${day}`,
    time,
    gYearMonth: `${year}-${month}`,
    gYear: year,
    gMonthDay: `--${month}-${day}`,
    gMonth: `--${month}`,
    gDay: `---${day}`,
  };
  return `${forms[type] ?? `${forms.date}T${time}`}Z`;
}

function lexical(type: string, value: unknown): string {
  if (typeof value === 'number') return numeral(value);
  if (['string', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  if (tagOf(value) === 'Date') return fromDate(type, value as Date);
  throw new TypeError(`xs.${type} takes a string, a number, a bigint, a boolean or a Date, not ${tagOf(value)}`);
}

function atomic(value: AtomicValue): AtomicValue {
  const made = branded('atomic', value, ATOMIC_METHODS);
  call((wasm) => wasm.checkAtomic(made));
  return made;
}

function qualified(type: string): Xs['QName'] {
  return (namespace, name) => atomic({ type, value: lexical(type, name), namespace: lexical(type, namespace ?? '') });
}

const constructors = Object.fromEntries(
  TYPES.split(/\s+/).map((type) => [type, (value: Lexical) => atomic({ type, value: lexical(type, value) })]),
) as Pick<Xs, Words<typeof TYPES>>;

/** `xs.decimal('1.50')`, `xs.date('2024-02-29Z')` and so on. A bad value throws `DomeqError` with the code FORG0001. */
export const xs: Xs = Object.freeze({
  ...constructors,
  QName: qualified('QName'),
  NOTATION: qualified('NOTATION'),
  sequence(items: readonly unknown[]): SequenceValue {
    if (!Array.isArray(items)) throw new TypeError(`xs.sequence takes an array, not ${tagOf(items)}`);
    return branded('sequence', { items: [...items] });
  },
});
