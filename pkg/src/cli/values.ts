// The kinds of value that a flag can take.

export interface Value<Type> {
  /** What the help shows for it. A switch has none. */
  placeholder?: string;
  /** What the flag means with no value. Where there is such a meaning, a value must follow `=`. */
  bare?: Type;
  /** What `--no-FLAG` means. */
  negated?: Type;
  /** `earlier` is what the same flag has given so far. An error's message completes "--flag …". */
  parse(text: string, earlier: Type | undefined): Type;
}

function refuse(wanted: string, text: string): never {
  throw new Error(`must be ${wanted}, not "${text}"`);
}

export const toggle: Value<boolean> = {
  bare: true,
  negated: false,
  parse: (text) => (text === 'true' || text === 'false' ? text === 'true' : refuse('true, false or bare', text)),
};

export const word = (placeholder: string): Value<string> => ({ placeholder, parse: (text) => text });

export const choice = <const Choice extends string>(...choices: Choice[]): Value<Choice> => ({
  placeholder: choices.join('|'),
  parse: (text) => choices.find((each) => each === text) ?? refuse(`one of ${choices.join(', ')}`, text),
});

const numeric = (placeholder: string, form: RegExp, wanted: string): Value<number> => ({
  placeholder,
  parse: (text) => (form.test(text) ? Number(text) : refuse(wanted, text)),
});
export const count = numeric('N', /^(\d+|Infinity)$/, 'a whole number or Infinity');
export const amount = numeric('NUMBER', /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i, 'a number that is not negative');
export const minutes = numeric('MINUTES', /^[-+]?\d+$/, 'a whole number of minutes');

const REGEXP_LITERAL = /^\/(.+)\/([a-z]*)$/s;

/** `/source/flags`, or a source alone. */
export const regExp: Value<RegExp> = {
  placeholder: 'REGEXP',
  parse(text) {
    const [, source = text, flags] = REGEXP_LITERAL.exec(text) ?? [];
    try {
      return new RegExp(source, flags);
    } catch (error) {
      throw new Error(`cannot take "${text}": ${(error as Error).message}`);
    }
  },
};

/** A flag that may be repeated, each time adding to a list. */
export const list = <Item>(placeholder: string, items: (text: string) => Item[]): Value<readonly Item[]> => ({
  placeholder,
  parse: (text, earlier = []) => [...earlier, ...items(text)],
});

/** A comma in the URI of `Q{uri}local` parts nothing. */
function splitNames(text: string): string[] {
  const names = text.split(/,(?![^{]*\})/).map((name) => name.trim());
  return names.includes('') ? refuse('names with commas between them', text) : names;
}

export const names = list('NAMES', splitNames);

export const namesOrRegExp = list<string | RegExp>('NAMES|/REGEXP/', (text) => {
  if (!text.startsWith('/')) return splitNames(text);
  return REGEXP_LITERAL.test(text) ? [regExp.parse(text, undefined)] : refuse('names or /regexp/flags', text);
});

/** No CSS selector starts as these XPaths do. */
export const selection = list<string | { xpath: string }>('SELECTION', (text) => [
  /^(xpath:|\.?\/|\()/.test(text) ? { xpath: text.replace(/^xpath:/, '') } : text,
]);

/** An object or a list of them. The library checks what they hold. */
export const json = list<never>('JSON', (text) => {
  try {
    return [JSON.parse(text)].flat() as never[];
  } catch {
    return refuse('JSON, such as {"select": "rect", "tolerance": 0.5}', text);
  }
});

/** Files or CSS text, which `readSheets` tells apart. */
export const sheets: Value<string | readonly string[] | false> = {
  placeholder: 'FILE|CSS',
  negated: false,
  parse: (text, earlier) => (text === 'false' ? false : [earlier || [], text].flat()),
};

/** A flag that means "all" when bare, and can be narrowed with `=VALUE`. */
export const allOr = <Type>(value: Value<Type>): Value<Type | boolean> => ({
  ...toggle,
  placeholder: value.placeholder,
  parse: (text, earlier) =>
    text === 'true' || text === 'false'
      ? text === 'true'
      : value.parse(text, typeof earlier === 'boolean' ? undefined : earlier),
});

/** Repeated `KEY=VALUE`. `split` finds the `=` that parts them, since a URI may hold others. */
export function pairs(placeholder: string, split: 'indexOf' | 'lastIndexOf'): Value<Record<string, string>> {
  return {
    placeholder,
    parse(text, earlier) {
      const at = text[split]('=');
      return at < 0 ? refuse(placeholder, text) : { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
    },
  };
}

export const limits: Value<Record<string, number>> = {
  placeholder: 'NAME=N',
  parse(text, earlier) {
    const [, name, bound] = /^(depth|size|nodes|entity-expansion|entityExpansion)=(.*)$/.exec(text) ?? [];
    if (!name) refuse('depth=N, size=N, nodes=N or entity-expansion=N', text);
    return { ...earlier, [name.replace('-e', 'E')]: count.parse(bound, undefined) };
  },
};
