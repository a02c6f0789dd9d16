// Checks an example's claims as it runs, and records each outcome, so that none can be skipped or caught unseen.
const { appendFileSync } = require('node:fs');
const { inspect, isDeepStrictEqual } = require('node:util');

const record = (line, fault) => appendFileSync(process.env.DOMEQ_CLAIMS, `${JSON.stringify({ line, fault })}\n`);

exports.gives = (line, actual, expected) => {
  record(line, isDeepStrictEqual(actual, expected) ? undefined : `gives ${inspect(actual, { depth: 8 })}`);
};

/** `expected` is a code or a class, and after a colon perhaps a part of the message. */
exports.threw = (line, error, expected) => {
  const [, kind, message = ''] = /^(.*?)(?:: (.*))?$/s.exec(expected.trim());
  if (error === undefined) record(line, 'throws nothing');
  else if ([error.code, error.name].includes(kind) && error.message.includes(message)) record(line);
  else record(line, `throws ${error.code ?? error.name}: ${error.message}`);
};
