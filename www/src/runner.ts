// Runs one job at a time in a worker. A call into wasm cannot be interrupted, so a stale job ends with its worker.
import { wasmModule } from './wasm.js';
import type { Jobs, Reply, Request } from './worker/main.js';

type Result<Name extends keyof Jobs> = ReturnType<Jobs[Name]>;

export class Runner {
  private worker?: Worker;
  private abandon?: () => void;

  /** Ends the job under way, if there is one. Its promise gives undefined. */
  cancel(): void {
    if (this.abandon) this.close();
  }

  /** Also frees the worker's memory. */
  close(): void {
    this.worker?.terminate();
    this.abandon?.();
    this.worker = this.abandon = undefined;
  }

  run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    onProgress?: (partial: Result<Name>) => void,
  ): Promise<Result<Name> | undefined> {
    this.cancel();
    this.worker ??= new Worker(new URL('worker.js', import.meta.url));
    const worker = this.worker;
    return new Promise((resolve, reject) => {
      const fail = (error: unknown): void => {
        reject(error);
        if (worker === this.worker) this.close();
      };
      this.abandon = () => resolve(undefined);
      worker.onerror = (event) => fail(new Error(event.message || 'worker.js did not load'));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (worker !== this.worker) return;
        if ('failure' in data) return fail(new Error(data.failure));
        if ('partial' in data) return onProgress?.(data.partial as Result<Name>);
        this.abandon = undefined;
        resolve(data.result as Result<Name>);
      };
      wasmModule().then((wasm) => worker.postMessage({ name, input, wasm } satisfies Request), fail);
    });
  }
}
