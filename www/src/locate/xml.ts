// Where a node of well-formed XML ends. domeq says where it starts.
import type { Rules } from '../state.js';

const COMMENT = '<!--.*?-->';
/** Where more must follow, backtracking would stretch `COMMENT` to the end of a later one. */
const ONE_COMMENT = '<!--(?:(?!--).)*-->';
const CDATA = '<!\\[CDATA\\[.*?\\]\\]>';
const INSTRUCTION = '<\\?.*?\\?>';
const QUOTED = `"[^"]*"|'[^']*'`;
const TAG = `<[^>"']*(?:(?:${QUOTED})[^>"']*)*>`;

const sticky = (pattern: string): RegExp => new RegExp(pattern, 'sy');
const MARKUP = `${COMMENT}|${CDATA}|${INSTRUCTION}|${TAG}`;
const TOKEN = sticky(`${MARKUP}|&[^;]*;`);
const ATTRIBUTE = sticky(`[^\\s=<]+\\s*=\\s*(?:${QUOTED})`);
const DOCTYPE = sticky(`<!DOCTYPE(?:${QUOTED}|[^[>"'])*(?:\\[(?:${MARKUP}|[^\\]<])*\\]\\s*)?>`);
const TEXT_NODE = sticky(`${CDATA}|[^<]+`);
const ADJACENT_TEXT = sticky(`(?:${CDATA}|[^<]+)+`);
const JOINED_TEXT = sticky(`(?:(?:${ONE_COMMENT})*(?:${CDATA}|[^<]+))+`);

function endOf(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function elementEnd(text: string, from: number): number | undefined {
  let depth = 0;
  for (let at = from; at >= 0; ) {
    const end = endOf(TOKEN, text, at);
    if (end === undefined) break;
    if (text[at + 1] === '/') depth--;
    else if (text[at] === '<' && !'!?'.includes(text[at + 1]) && text[end - 2] !== '/') depth++;
    if (depth === 0) return end;
    at = text.indexOf('<', end);
  }
  return undefined;
}

function textPattern(rules: Rules): RegExp {
  if (rules === 'dom3' || rules === 'whatwg') return TEXT_NODE;
  return rules === 'xpath31' ? ADJACENT_TEXT : JOINED_TEXT;
}

/** What came from an entity or a default starts at the markup that brought it in, which is then what is measured. */
export function xmlEnd(text: string, from: number, nodeType: number, isWhole: boolean, rules: Rules): number {
  let end: number | undefined;
  if (nodeType === 1 && isWhole) end = elementEnd(text, from);
  else if (nodeType === 2) end = endOf(ATTRIBUTE, text, from);
  else if (nodeType === 3 || nodeType === 4) end = endOf(textPattern(rules), text, from);
  else if (nodeType === 10) end = endOf(DOCTYPE, text, from);
  return end ?? endOf(TOKEN, text, from) ?? from + 1;
}
