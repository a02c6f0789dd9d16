// What must hold of every result. Runs in browsers too.
import { diff, evaluate } from 'domeq';

/** The promises that a result breaks, in words. */
function brokenPromises(result, expected, actual) {
  const broken = [];
  if (result.equal !== (result.differences.length === 0)) broken.push('the verdict and the list disagree');
  for (const difference of result.differences) {
    for (const [place, input, isAbsent] of [
      [difference.expected, expected, difference.kind === 'added'],
      [difference.actual, actual, difference.kind === 'removed'],
    ]) {
      if (!place !== isAbsent) broken.push(`${difference.message}: wrong sides`);
      if (!place) continue;
      const found = evaluate(input, place.path);
      const isThatNode = found.length === 1 && (place.node ? found[0] === place.node : true);
      if (!isThatNode || found[0].nodeType !== place.nodeType) broken.push(`${place.path} does not resolve`);
    }
    if (/\p{Cc}/u.test(difference.message)) broken.push('a message has a control character');
  }
  const report = result.toString();
  if (/(?!\n)[\p{Cc}\p{Cs}\u202a-\u202e\uffff]/u.test(report)) broken.push('the report has a control character');
  for (const block of report.split('\n\n')) {
    const [removed, added] = [/^ +- (.*)/gm, /^ +\+ (.*)/gm].map((sign) =>
      [...block.matchAll(sign)].map(([, line]) => line.normalize('NFKC')).join('\n'),
    );
    if (removed && removed === added) broken.push('two lines look the same');
  }
  return broken;
}

/** `diff`, which throws if the result breaks a promise. */
export function checkedDiff(expected, actual, options) {
  const result = diff(expected, actual, options);
  const broken = brokenPromises(result, expected, actual);
  if (broken.length > 0) throw new Error(`${broken.join('; ')}\n${result}`);
  return result;
}
