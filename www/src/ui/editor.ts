// One CodeMirror editor, with marks on it.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { htmlLanguage } from '@codemirror/lang-html';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { jsonLanguage } from '@codemirror/lang-json';
import { xmlLanguage } from '@codemirror/lang-xml';
import { syntaxHighlighting } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension, StateEffect, StateField, type Text } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import type { Finding, Span } from '../outcome.js';
import { editorTheme, highlightStyle } from './theme.js';

const LANGUAGES = { xml: xmlLanguage, html: htmlLanguage, plain: jsonLanguage, values: javascriptLanguage };
/** Colouring runs in the page, so past this many characters it gives way to smooth typing. */
const LONGEST_COLOURED = 500_000;

export interface Mark extends Span {
  kind: Finding['kind'] | 'error';
  isCurrent?: boolean;
}

function decorations(marks: Mark[], doc: Text): DecorationSet {
  const ranges = marks.flatMap(({ kind, isCurrent, ...span }) => {
    // An error at the very end has no character of its own.
    const from = Math.max(0, Math.min(span.from, doc.length - 1));
    const to = Math.min(span.to, doc.length);
    const line = Decoration.line({ class: `marked-line ${kind}` }).range(doc.lineAt(from).from);
    const mark = Decoration.mark({ class: `mark ${kind}${isCurrent ? ' current' : ''}` });
    return from < to ? [line, mark.range(from, to)] : [line];
  });
  return Decoration.set(ranges, true);
}

const setMarks = StateEffect.define<Mark[]>();
const marksField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(setMarks));
    return effect ? decorations(effect.value, newDoc) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  private readonly language = new Compartment();
  private readonly view: EditorView;
  private isLoading = false;

  constructor(host: HTMLElement, label: string, onEdit: () => void) {
    const extensions: Extension = [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      // The browser's own search sees only the lines that are drawn.
      search({ top: true }),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      placeholder('Type, paste or drop a file here'),
      syntaxHighlighting(highlightStyle),
      editorTheme,
      marksField,
      this.language.of([]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of((update) => update.docChanged && !this.isLoading && onEdit()),
    ];
    // In a shadow root CodeMirror adopts its style sheets, so the page's policy need not allow inline styles.
    const root = host.attachShadow({ mode: 'open' });
    this.view = new EditorView({ state: EditorState.create({ extensions }), root, parent: root });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Is no edit, but can be undone like one. */
  set text(insert: string) {
    this.isLoading = true;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      selection: { anchor: 0 },
      effects: [setMarks.of([]), this.language.reconfigure([])],
    });
    this.view.scrollDOM.scrollTo(0, 0);
    this.isLoading = false;
  }

  colourAs(name: keyof typeof LANGUAGES): void {
    const wanted = this.view.state.doc.length > LONGEST_COLOURED ? [] : LANGUAGES[name];
    if (this.language.get(this.view.state) !== wanted)
      this.view.dispatch({ effects: this.language.reconfigure(wanted) });
  }

  mark(marks: Mark[]): void {
    this.view.dispatch({ effects: setMarks.of(marks) });
  }

  lineAt(offset: number): number {
    return this.view.state.doc.lineAt(this.within(offset)).number;
  }

  /** Scrolls there, and leaves the cursor there for whoever comes by keyboard. */
  reveal({ from }: Span): void {
    const anchor = this.within(from);
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'nearest', yMargin: 72 }),
    });
  }

  focus(): void {
    this.view.focus();
  }

  private within(offset: number): number {
    return Math.min(offset, this.view.state.doc.length);
  }
}
