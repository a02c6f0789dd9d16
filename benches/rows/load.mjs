// The size of the module, and the time from an import to a first verdict in a new process.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { median, print } from '../measure.mjs';

const JOBS = {
  'domeq, import and a first verdict': `const { isEqualNode, xml } = await import('domeq');
    if (!isEqualNode(xml('<a b="1"/>'), xml("<a b='1'></a>"))) throw new Error('A wrong verdict');`,
  'jsdom, only the import': "await import('jsdom');",
};

/** @param {string} job */
function time(job) {
  const script = `const start = performance.now(); ${job}; const end = performance.now(); console.log(String(end - start));`;
  const cwd = new URL('../..', import.meta.url);
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd, encoding: 'utf8' }));
}

/** @param {boolean} smoke */
export default function run(smoke) {
  const rounds = Array.from({ length: smoke ? 1 : 11 }, () => Object.values(JOBS).map(time));
  const medians = Object.keys(JOBS).map((name, at) => [name, median(rounds.map((round) => round[at]))]);
  const wasm = readFileSync(new URL('../../pkg/wasm/domeq_bg.wasm', import.meta.url));
  const [whole, gzipped] = [wasm, gzipSync(wasm)].map((bytes) => Math.round(bytes.length / 1000));
  print(`Loading: the module is ${whole} kB, and ${gzipped} kB gzipped`, Object.fromEntries(medians));
}
