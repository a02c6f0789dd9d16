// The state as a URL fragment, which browsers never send to a server.
import { bySide, FORMATS, isOneOf, MODES, NO_SETTINGS, questionsOf, type Source, type State } from './state.js';

const SHARE_PREFIX = '#v1=';
/** Browsers refuse addresses not far past this. */
const LONGEST_LINK = 500_000;
/** A short link could otherwise unpack to gigabytes. */
const LARGEST_STATE = 16_000_000;
const TOO_LARGE = 'These inputs are too large for a link.';

async function transform(bytes: Uint8Array<ArrayBuffer>, through: CompressionStream): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > LARGEST_STATE) throw new Error(TOO_LARGE);
    chunks.push(read.value);
  }
  return new Blob(chunks);
}

export async function toFragment(state: State): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(state));
  if (json.length > LARGEST_STATE) throw new Error(TOO_LARGE);
  const packed = await transform(json, new CompressionStream('deflate'));
  if ((packed.size * 4) / 3 > LONGEST_LINK) throw new Error(TOO_LARGE);
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join('');
  return SHARE_PREFIX + btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function check(holds: boolean): asserts holds {
  if (!holds) throw new Error('This is not a state of the page.');
}

function validSource({ text, format }: Record<string, unknown>): Source {
  check(typeof text === 'string' && isOneOf(FORMATS, format));
  return { text, format };
}

/** Copies only what is known. A setting that is left out has its default, so links outlive new controls. */
function validState(data: Record<string, unknown>): State {
  const { mode, chosen } = data;
  check(isOneOf(MODES, mode) && isOneOf(questionsOf(mode), chosen));
  const settings = Object.entries(NO_SETTINGS).map(([name, unset]) => {
    const value = Object(data.settings)[name] ?? unset;
    check(typeof value === typeof unset);
    return [name, value];
  });
  return { mode, chosen, settings: Object.fromEntries(settings), ...bySide((side) => validSource(Object(data[side]))) };
}

/** Throws if the fragment is damaged. Deflate's checksum tells a link that was cut short or altered. */
export async function fromFragment(fragment: string): Promise<State> {
  check(fragment.startsWith(SHARE_PREFIX));
  const binary = atob(fragment.slice(SHARE_PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
  const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return validState(JSON.parse(await (await transform(packed, new DecompressionStream('deflate'))).text()));
}
