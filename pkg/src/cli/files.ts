// Reads the bytes of a file or of standard input.
import { createReadStream, fstatSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { printable } from '../api/printable.js';

/** That of the library, which would refuse a larger input only once all of it was in memory. */
const DEFAULT_SIZE_LIMIT = 256 * 2 ** 20;
const CHUNK_BYTES = 2 ** 20;

export const isStandardInput = (path: string): boolean => path === '-' || path === '/dev/stdin';

/** Git's name for the side of an added or a deleted file that is not there. */
export const isNullDevice = (path: string): boolean =>
  path === '/dev/null' || (process.platform === 'win32' && /^nul$/i.test(path));

export const nameOf = (path: string): string => (isStandardInput(path) ? 'standard input' : path);

function open(path: string): AsyncIterable<Buffer> {
  if (!isStandardInput(path)) return createReadStream(path, { highWaterMark: CHUNK_BYTES });
  // `process.stdin` would read a directory as empty.
  return fstatSync(0).isDirectory() ? createReadStream('', { fd: 0 }) : process.stdin;
}

function reason({ code, errno, message }: NodeJS.ErrnoException): string {
  return code === 'EISDIR' ? 'is a directory, not a file' : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
}

export async function readBytes(path: string, limit = DEFAULT_SIZE_LIMIT): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of open(path)) {
      size += chunk.length;
      if (size > limit) throw new Error(`more than ${limit} bytes; raise --limits size=N to allow it`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new Error(printable(`${nameOf(path) || '""'}: ${reason(error as NodeJS.ErrnoException)}`));
  }
}
