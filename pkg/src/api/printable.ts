// Keeps users' text from steering a terminal, in the messages that are not written by the crate.

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** As the crate's text/visible.rs spells it. */
function spelledOut(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16).toUpperCase();
  return SHORT_ESCAPES[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`);
}

/** One line, with control and formatting characters and lone surrogates spelled out. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu, spelledOut);
}
