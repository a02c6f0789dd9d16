/** Turns domeq's lines and columns, which count code points from 1, into offsets of a text with LF line ends. */
export function lineOffsets(text: string): (line: number, column?: number) => number {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  const hasPairs = /[\u{10000}-\u{10FFFF}]/u.test(text);
  return (line, column = 1) => {
    let offset = starts[line - 1] ?? text.length;
    if (!hasPairs) return Math.min(offset + column - 1, text.length);
    for (let left = column - 1; left > 0 && offset < text.length; left--) {
      offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  };
}
