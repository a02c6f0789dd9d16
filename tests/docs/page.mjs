// Finds the examples in a Markdown page: JavaScript and Rust blocks, and shell blocks whose output is shown.
//
//   <!-- output -->        before a text block: what the block above prints
//   <!-- runner: NAME -->  before a block: it is a test file of jest, vitest, playwright or node
//   <!-- sketch -->        before a block: it is not run

const BLOCK =
  /(?<markers>(?:<!--[^\n]*-->\s*)*)^(?<indent> *)(?<fence>`{3,})(?<language>\w*).*\n(?<code>[\s\S]*?)^ *\k<fence>$/dgm;
const JAVASCRIPT = ['js', 'javascript', 'mjs', 'cjs'];
const SHELL = ['sh', 'bash', 'shell'];

function blocksIn(markdown) {
  return [...markdown.matchAll(BLOCK)].map(({ groups: { markers, indent, language, code }, indices }) => ({
    markers,
    language,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    line: markdown.slice(0, indices.groups.code[0]).split('\n').length,
  }));
}

const isOutput = (block) => block?.markers.includes('<!-- output -->');

/** Each is `{ code, line, runner, output }`, where `line` is that of its first line of code. */
export function examplesIn(markdown) {
  const blocks = blocksIn(markdown.replaceAll('\r\n', '\n'));
  return blocks.flatMap(({ markers, language, code, line }, index) => {
    if (markers.includes('<!-- sketch -->')) return [];
    const output = isOutput(blocks[index + 1]) ? blocks[index + 1].code : undefined;
    const runner = /<!-- runner: *(\S*) -->/.exec(markers)?.[1];
    if (JAVASCRIPT.includes(language)) return [{ code, line, output, runner: runner ?? 'script' }];
    if (language === 'rust') return [{ code, line, runner: 'cargo' }];
    if (output === undefined && runner === undefined) return [];
    return [{ code, line, output, runner: SHELL.includes(language) ? 'shell' : `${language} block` }];
  });
}
