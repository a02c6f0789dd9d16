// The code panel.
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { highlightCode, tagHighlighter } from '@lezer/highlight';
import { element, find } from './dom.js';
import { TOKENS } from './theme.js';

/** Unlike an editor, the panel draws all of its text, and each token is an element. */
const LONGEST_COLOURED = 20_000;
const highlighter = tagHighlighter(TOKENS.map(({ name, tag }) => ({ tag, class: `code-${name}` })));

export function showCode(code: string | undefined): void {
  const shown = find('#code');
  find<HTMLButtonElement>('#copy-code').disabled = code === undefined;
  const text = code ?? '// The code appears when there is a verdict.';
  if (shown.textContent === text) return;
  shown.textContent = text.length > LONGEST_COLOURED ? text : '';
  if (text.length > LONGEST_COLOURED) return;
  const put = (piece: string, classes: string): void =>
    shown.append(classes ? element('span', { class: classes }, piece) : piece);
  highlightCode(text, javascriptLanguage.parser.parse(text), highlighter, put, () => shown.append('\n'));
}
