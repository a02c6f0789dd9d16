// Two HTML pages in Chromium: from text, and as live nodes.
import { htmlPages } from '../documents.mjs';
import { print } from '../measure.mjs';

// By URL, so that tsc does not follow it into the tests, which have no types.
const { openPage } = await import(new URL('../../tests/support/browser.mjs', import.meta.url).href);

/** @param {boolean} smoke */
export default async function run(smoke) {
  const { name, pair } = htmlPages(smoke);
  const { page, close } = await openPage('chromium');
  try {
    const call = `measureInPage(${JSON.stringify(pair)}, ${smoke})`;
    const [fromText, first, again] = await page.evaluate(
      `import('/benches/in-browser.mjs').then((rows) => rows.${call})`,
    );
    print(`Two HTML pages from text in Chromium: ${name}`, fromText);
    print(`Two live copies in Chromium, for the first time: ${name}`, first);
    print(`Two live copies in Chromium, again and again: ${name}`, again);
  } finally {
    await close();
  }
}
