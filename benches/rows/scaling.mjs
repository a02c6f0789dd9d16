// How diff's time grows on the inputs that make other tools quadratic.
import { diff, xml } from 'domeq';
import { generatedXml, respell } from '../documents.mjs';
import { measure, print } from '../measure.mjs';

/**
 * Compares a list with a copy that has one edit and, if order is not to count, is shuffled.
 * @param {number} length
 * @param {boolean} unordered
 */
function oneEdit(length, unordered) {
  const items = Array.from({ length }, (_, i) => `<item n="${i}"><name>Item ${i}</name></item>`);
  const others = items.with(length >> 1, items[length >> 1].replace('Item', 'Edited'));
  let seed = 1;
  for (let i = unordered ? length - 1 : 0; i > 0; i--) {
    seed = (seed * 48271) % 2147483647;
    [others[i], others[seed % (i + 1)]] = [others[seed % (i + 1)], others[i]];
  }
  const [a, b] = [items, others].map((list) => xml(`<list>${list.join('')}</list>`));
  return () => diff(a, b, { unordered }).differences.length;
}

/**
 * The same names as the catalogue has, so that its elements are candidates, but no value or shape in common.
 * @param {number} size
 */
function unrelatedXml(size) {
  let text = '<catalogue xmlns="urn:example:catalogue">';
  for (let i = 0; text.length < size; i++) {
    text += `<product code="${(i * 7919).toString(36)}"><description>Volume ${i * 13} of a series</description><name>${i}</name></product>`;
  }
  return `${text}</catalogue>`;
}

/** @param {boolean} smoke */
export default function run(smoke) {
  const length = smoke ? 1000 : 100_000;
  const lists = { 'in order': oneEdit(length, false), shuffled: oneEdit(length, true) };
  print(`One edit among ${length} siblings`, measure({ verdict: 1, contenders: lists }, smoke));
  const sizes = { [`${length / 10} siblings`]: oneEdit(length / 10, true), [`${length} siblings`]: lists.shuffled };
  print('One edit among shuffled siblings', measure({ verdict: 1, contenders: sizes }, smoke));

  const a = generatedXml(length * 10);
  const [equal, unrelated] = [respell(a), unrelatedXml(a.length)];
  const contenders = {
    equal: () => diff(xml(a), xml(equal)).equal,
    unrelated: () => !diff(xml(a), xml(unrelated)).equal,
    'unrelated, in any order': () => !diff(xml(a), xml(unrelated), { unordered: true }).equal,
  };
  print(`diff of two documents of ${Math.round(a.length / 1000)} kB`, measure({ verdict: true, contenders }, smoke));
}
