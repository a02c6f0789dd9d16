// Brief messages about the page itself, and copying, which is what most of them are about.
import { find } from './dom.js';

/** Milliseconds: time to read two short sentences. */
const SHOWN_FOR = 6000;
let timer: number | undefined;

export function notify(message: string): void {
  const notice = find('#notice');
  notice.textContent = message;
  clearTimeout(timer);
  timer = window.setTimeout(() => notice.replaceChildren(), SHOWN_FOR);
}

/** The clipboard may be refused, and is missing altogether on plain HTTP. */
export async function copy(text: string, done: string, otherwise: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    notify(otherwise);
  }
}
