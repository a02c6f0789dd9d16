// One comparison of two large documents. wasm memory never shrinks, so each job needs a process of its own.
import { generatedXml, respell } from './documents.mjs';
import { median } from './measure.mjs';

/** @type {WebAssembly.Memory | undefined} */
let memory;
WebAssembly.Instance = class extends WebAssembly.Instance {
  /** @param {ConstructorParameters<typeof WebAssembly.Instance>} args */
  constructor(...args) {
    super(...args);
    memory = /** @type {WebAssembly.Memory} */ (this.exports.memory);
  }
};
const { diff, isEqualNode, xml } = await import('domeq');

const [job, size] = process.argv.slice(2);
const text = generatedXml(Number(size));
const [a, b] = [text, respell(text)].map((each) => Buffer.from(each));
const times = [0, 1, 2].map(() => {
  const start = performance.now();
  if (!(job === 'diff' ? diff(xml(a), xml(b)).equal : isEqualNode(xml(a), xml(b)))) throw new Error('A wrong verdict');
  return performance.now() - start;
});
console.log(JSON.stringify({ time: median(times), share: (memory?.buffer.byteLength ?? NaN) / (a.length + b.length) }));
