// Installs what the tests lack: `node scripts/install.mjs npm`, or `chromium firefox`. `npm test` runs it beside cargo.
import { ensureBrowsers } from './lib/browsers.mjs';
import { ensureNpmPackages } from './lib/install.mjs';

const names = process.argv.slice(2);
if (names.includes('npm')) ensureNpmPackages();
ensureBrowsers(...names.filter((name) => name !== 'npm'));
