// Runs in browsers too.
import { toPlain, xml } from 'domeq';
import { throughJson } from '../support/nodes.mjs';
import { verdicts } from '../support/verdicts.mjs';

export const FORMS = {
  markup: (source) => xml(source),
  bytes: (source) => xml(new TextEncoder().encode(source)),
  json: (source) => throughJson(toPlain(xml(source))),
  live: (source) => new DOMParser().parseFromString(source, 'application/xml'),
  'json of live': (source) => throughJson(toPlain(FORMS.live(source))),
};

/** The pairs on which a verdict is wrong. */
export function failures(pairs, readLeft, readRight, { seesSubset = true } = {}) {
  return pairs.flatMap((pair) => {
    const actual = verdicts(readLeft(pair.left), readRight(pair.right));
    // Only dom3 looks at an internal subset, and most DOMs do not expose one.
    const hidden = !seesSubset && /<!DOCTYPE[^>]*\[/.test(pair.left + pair.right);
    const rules = hidden ? ['whatwg', 'xpath31'] : ['dom3', 'whatwg', 'xpath31'];
    return rules.every((name) => actual[name] === pair[name]) ? [] : [{ ...pair, actual }];
  });
}
