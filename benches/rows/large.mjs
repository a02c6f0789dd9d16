// Time and wasm memory for two equal documents of 10 MB and of 100 MB.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { print } from '../measure.mjs';

const script = fileURLToPath(new URL('../large-job.mjs', import.meta.url));

/** @param {boolean} smoke */
export default function run(smoke) {
  for (const job of ['isEqualNode', 'diff']) {
    const medians = (smoke ? [1e5] : [1e7, 1e8]).map((size) => {
      const { time, share } = JSON.parse(
        execFileSync(process.execPath, [script, job, String(size)], { encoding: 'utf8' }),
      );
      return [`${size / 1e6} MB each: memory is ${share.toFixed(2)} times both`, time];
    });
    print(`Two large XML documents: ${job}`, Object.fromEntries(medians));
  }
}
