// LICENSE-THIRD-PARTY.md is committed, so that a build needs no Rust. The build only checks that it is still true.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './process.mjs';

export const NOTICE_FILE = join(root, 'LICENSE-THIRD-PARTY.md');

/** The crates in the notice's table, each as `name version`. */
export function listedCrates() {
  const notice = existsSync(NOTICE_FILE) ? readFileSync(NOTICE_FILE, 'utf8') : '';
  return [...notice.matchAll(/^\| \[([\w-]+)\]\S+ \| (\d\S*) \|/gm)].map(([, name, version]) => `${name} ${version}`);
}

export function warnIfNoticeIsStale() {
  const lock = readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const locked = [...lock.matchAll(/name = "(.+)"\s+version = "(.+)"/g)].map(
    ([, name, version]) => `${name} ${version}`,
  );
  const stale = listedCrates().filter((crate) => !locked.includes(crate));
  if (stale.length === 0) return;
  console.error(`Cargo.lock no longer has ${stale.join(', ')}. Run \`node scripts/write-licences.mjs\`.`);
}
