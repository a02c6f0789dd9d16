// Fails unless pkg/wasm is a release build of the present Rust sources.
import { fail } from './lib/process.mjs';
import { whyStale } from './lib/stamp.mjs';

const reason = whyStale();
if (reason) fail(`pkg/wasm is stale: ${reason}. Run \`npm run build:wasm\` and commit pkg/wasm.`);
