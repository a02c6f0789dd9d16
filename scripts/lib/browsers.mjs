// Finding, installing and configuring the browsers that tests and benchmarks drive.
import { existsSync } from 'node:fs';
import { installDebianPackages } from './install.mjs';
import { which } from './process.mjs';

/** @type {Record<string, { variable: string, programs: string[], macApp?: string, debian: string[] }>} */
const TOOLS = {
  chromium: {
    variable: 'CHROMIUM',
    programs: ['chromium', 'chromium-browser', 'google-chrome', 'chrome'],
    macApp: '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    debian: ['chromium', 'fonts-dejavu-core', 'fonts-liberation'],
  },
  firefox: {
    variable: 'FIREFOX',
    programs: ['firefox', 'firefox-esr'],
    macApp: '/Applications/Firefox.app/Contents/MacOS/firefox',
    debian: ['firefox-esr'],
  },
};

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-dev-shm-usage',
  // Chromium will not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** @param {string} name 'chromium' or 'firefox' */
function findBrowser(name) {
  const { variable, programs, macApp } = TOOLS[name];
  return process.env[variable] || which(...programs) || (macApp && existsSync(macApp) ? macApp : undefined);
}

/** @param {string} name */
export function browserPath(name) {
  const path = findBrowser(name);
  if (!path) throw new Error(`No ${name} found: run \`npm test\` to install it, or set ${TOOLS[name].variable}`);
  return path;
}

/** @param {string[]} names */
export function ensureBrowsers(...names) {
  const missing = names.filter((name) => !findBrowser(name));
  if (missing.length === 0) return;
  installDebianPackages(
    missing.flatMap((name) => TOOLS[name].debian),
    `the browser tests need ${missing.join(', ')}`,
    `Put each on PATH, or name it in ${missing.map((name) => TOOLS[name].variable).join(', ')}.`,
  );
}
