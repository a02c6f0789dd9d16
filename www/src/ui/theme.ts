// How code looks. The colours are the style sheet's variables, which reach into an editor's shadow root.
import { HighlightStyle } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

export const TOKENS = [
  { name: 'name', tag: [tags.tagName, tags.keyword, tags.documentMeta] },
  { name: 'property', tag: [tags.attributeName, tags.propertyName, tags.number, tags.bool, tags.null, tags.character] },
  { name: 'string', tag: [tags.attributeValue, tags.string] },
  { name: 'quiet', tag: [tags.comment, tags.angleBracket, tags.processingInstruction] },
];

export const highlightStyle = HighlightStyle.define(
  TOKENS.map(({ name, tag }) => ({ tag, color: `var(--code-${name})` })),
);

const tone = (name: string) => ({ '--tone': `var(--${name})`, '--tint': `var(--${name}-tint)` });

export const editorTheme = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.7' },
  '.cm-content': { padding: '10px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 12px 0 8px' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--muted)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 10px 0 12px', minWidth: '38px' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-specialChar': { color: 'var(--removed)' },
  '.cm-panels': { background: 'var(--page)', color: 'var(--text)', fontFamily: 'var(--sans)' },
  '.cm-panels-top': { borderBottom: '1px solid var(--line)' },
  '.cm-button, .cm-textfield': {
    background: 'var(--surface)',
    color: 'inherit',
    border: '1px solid var(--edge)',
    borderRadius: '5px',
    fontSize: '12px',
  },
  '.cm-textfield::placeholder': { color: 'var(--muted)' },
  '.cm-panel.cm-search [name=close]': { color: 'inherit' },
  '.cm-searchMatch': { background: 'var(--moved-tint)', outline: '1px solid var(--edge)' },
  '.cm-searchMatch-selected': { outline: '2px solid var(--accent)' },
  '.added': tone('added'),
  '.removed, .error': tone('removed'),
  '.changed': tone('changed'),
  '.moved': tone('moved'),
  '.marked-line': { boxShadow: 'inset 3px 0 var(--tone)' },
  '.mark': { background: 'var(--tint)', borderBottom: '1.5px solid var(--tone)', padding: '2px 0 1px' },
  '.mark.error': { borderBottom: 'none', textDecoration: 'underline wavy var(--tone)', textUnderlineOffset: '3px' },
  '.mark.current': { outline: '1.5px solid var(--tone)', borderBottom: 'none', borderRadius: '2px' },
});
