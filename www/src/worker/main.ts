// The worker's entry: takes a job by name, and posts its progress and its result.
import { init } from 'domeq/slim';
import { messageOf } from '../outcome.js';
import { decodeFile } from './decode.js';
import { compareTrees, locateLive } from './trees.js';
import { compareValues } from './values.js';

const JOBS = { compareTrees, compareValues, locateLive, decodeFile };

export type Jobs = typeof JOBS;
export type Reply = { partial: unknown } | { result: unknown } | { failure: string };
export interface Request {
  name: keyof Jobs;
  input: unknown;
  wasm: WebAssembly.Module;
}

const reply = (message: Reply): void => postMessage(message);

addEventListener('message', async ({ data: { name, input, wasm } }: MessageEvent<Request>) => {
  try {
    await init(wasm);
    reply({ result: JOBS[name](input as never, (partial) => reply({ partial })) });
  } catch (error) {
    reply({ failure: messageOf(error) });
  }
});
