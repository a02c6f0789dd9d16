// Turns an example's `expr; // => VALUE` and `expr; // throws CODE` into calls of claims.cjs.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const CLAIMS = new URL('claims.cjs', import.meta.url);
const CLAIM = /\/\/ *(=>|throws\b)/g;
/** On the statement's last line, or on the next. A value may go on in further comment lines that are indented. */
const CLAIM_AFTER_STATEMENT = /^ *(?:\n *)?\/\/ *(=>|throws) (.+(?:\n *\/\/(?: {2,}| [\]}]).*)*)/;

function expressionStatements(node, found = []) {
  ts.forEachChild(node, (child) => void expressionStatements(child, found));
  if (ts.isExpressionStatement(node)) found.push(node);
  return found;
}

/** The code, with each line where it is in the page, and the lines that make claims. */
export function instrument({ code, line: firstLine }) {
  const source = '\n'.repeat(firstLine - 1) + code;
  const file = ts.createSourceFile('example.js', source, ts.ScriptTarget.Latest, true);
  const lineAt = (offset) => file.getLineAndCharacterOfPosition(offset).line + 1;
  const edits = expressionStatements(file).flatMap((statement) => {
    const [whole, kind, rest] = CLAIM_AFTER_STATEMENT.exec(source.slice(statement.end)) ?? [];
    if (!whole) return [];
    const line = lineAt(statement.end + whole.indexOf('//'));
    const [before, after] =
      kind === '=>'
        ? [`$claims.gives(${line}, (`, `), (${rest.replace(/\n *\/\//g, ' ')}));`]
        : [
            '{ let $error; try { ',
            ` } catch (e) { $error = e; } $claims.threw(${line}, $error, ${JSON.stringify(rest)}); }`,
          ];
    return [
      { start: statement.getStart(), end: statement.getStart(), text: before },
      { start: statement.expression.end, end: statement.end, text: after },
    ];
  });
  const edited = edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);

  // Both forms are hoisted, which leaves the start of the file to comments such as `@jest-environment`.
  const isCommonJs = !ts.isExternalModule(file) && /\brequire\(|\bmodule\.exports\b/.test(code);
  const path = JSON.stringify(fileURLToPath(CLAIMS));
  return {
    extension: isCommonJs ? 'cjs' : 'mjs',
    source: isCommonJs
      ? `${edited.replaceAll('$claims.', '$claims().')}\nfunction $claims() { return require(${path}); }`
      : `${edited}\nimport $claims from ${JSON.stringify(CLAIMS)};`,
    claims: [...source.matchAll(CLAIM)].map(({ index }) => lineAt(index)),
  };
}
