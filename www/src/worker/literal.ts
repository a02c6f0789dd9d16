// Reads a value written in a small part of JavaScript: literals and domeq's constructors. Nothing is evaluated, and
// what is accepted means the same to JavaScript, so the text is safe to show as code to copy.
import { evaluate, html, type Markup, toTree, xml, xs } from 'domeq/slim';
import { messageOf, SourceError } from '../outcome.js';

/** The reader recurses, so nesting stops well short of the stack's end. */
const DEEPEST = 200;
const BLANK = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{))*`/y;
const NUMBER = /-?(?:(?:0|[1-9]\d*)n|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity)(?![\w.])/y;
const NAME = /(?:new +|xs\.)?[A-Za-z_]\w*/y;
const KEY = /[A-Za-z_]\w*/y;
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/g;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };

/** Markup is parsed only when it is used. Doing so now puts an error at its call. */
function parsed(markup: Markup): Markup {
  toTree(markup).dispose();
  return markup;
}

const CONSTANTS = new Map<string, unknown>(Object.entries({ true: true, false: false, null: null, NaN: Number.NaN }));
const FUNCTIONS = new Map<string, (...values: never[]) => unknown>([
  ['xml', (source: string, options?: object) => parsed(xml(source, options))],
  ['html', (source: string, options?: object) => parsed(html(source, options))],
  ['evaluate', evaluate],
  ['new Date', (...values: [string]) => new Date(...values)],
  ['new Map', (entries?: [unknown, unknown][]) => new Map(entries)],
  ...Object.entries(xs).map(([type, make]) => [`xs.${type}`, make] as const),
]);

class Reader {
  private at = 0;

  constructor(private readonly text: string) {}

  whole(): unknown {
    const value = this.value(0);
    if (this.skipBlank() < this.text.length) this.fail('Expected the end. Write a sequence as [a, b].');
    return value;
  }

  private fail(message: string, from = this.at): never {
    throw new SourceError(message, from, Math.max(this.at, from + 1));
  }

  private skipBlank(): number {
    BLANK.lastIndex = this.at;
    this.at += BLANK.exec(this.text)?.[0].length ?? 0;
    return this.at;
  }

  private take(wanted: RegExp | string): string | undefined {
    const from = this.skipBlank();
    let found: string | undefined;
    if (typeof wanted === 'string') found = this.text.startsWith(wanted, from) ? wanted : undefined;
    else found = Object.assign(wanted, { lastIndex: from }).exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private list<Item>(close: string, item: () => Item): Item[] {
    const items = [];
    while (!this.take(close)) {
      items.push(item());
      if (this.take(close)) break;
      if (!this.take(',')) this.fail(`Expected a comma or ${close}`);
    }
    return items;
  }

  private string(): string | undefined {
    const from = this.skipBlank();
    return this.take(STRING)
      ?.slice(1, -1)
      .replace(ESCAPE, (written, point, unit, byte, other) => {
        const code = Number.parseInt(point ?? unit ?? byte, 16);
        if (code <= 0x10ffff) return String.fromCodePoint(code);
        if (!other || /[ux\d]/.test(other)) this.fail(`The escape ${written} is not one that can be read`, from);
        return ESCAPED[other] ?? other;
      });
  }

  private entry(depth: number): [string, unknown] {
    const from = this.skipBlank();
    const key = this.string() ?? this.take(KEY) ?? this.fail('Expected a name or a string as the key');
    if (key === '__proto__') this.fail('In JavaScript __proto__ is no key of an object. Use new Map(…).', from);
    if (!this.take(':')) this.fail('Expected a colon');
    return [key, this.value(depth)];
  }

  private named(depth: number): unknown {
    const from = this.skipBlank();
    const name = this.take(NAME)?.replace(/ +/, ' ') ?? this.fail('Expected a value');
    if (CONSTANTS.has(name)) return CONSTANTS.get(name);
    const make = FUNCTIONS.get(name);
    if (!make)
      this.fail(`${name} is unknown. Use literals, xs.…(), xml(), html(), evaluate(), new Date() or new Map().`, from);
    if (!this.take('(')) this.fail(`Expected ( after ${name}`);
    const values = this.list(')', () => this.value(depth));
    try {
      return make(...(values as never[]));
    } catch (error) {
      return this.fail(messageOf(error), from);
    }
  }

  private value(depth: number): unknown {
    if (depth > DEEPEST) this.fail(`Values may nest ${DEEPEST} levels deep`);
    if (this.take('[')) return this.list(']', () => this.value(depth + 1));
    if (this.take('{')) return Object.fromEntries(this.list('}', () => this.entry(depth + 1)));
    const number = this.take(NUMBER);
    if (number) return number.endsWith('n') ? BigInt(number.slice(0, -1)) : Number(number);
    return this.string() ?? this.named(depth + 1);
  }
}

export function readValue(text: string): unknown {
  return new Reader(text).whole();
}
