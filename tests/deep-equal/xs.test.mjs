import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { xs } from 'domeq';
import { differ, same } from './checks.mjs';

const INVALID = { name: 'DomeqError', code: 'FORG0001' };
const LONG = '9'.repeat(60);

/** For each type: spellings of one value, other values, and what is no value. A bar parts them. */
const FORMS = {
  string: ['a b', 'a  b| a b|A b|'],
  untypedAtomic: ['1', '1.0| 1'],
  normalizedString: ['a b|a\tb|a\nb', 'a  b| a b'],
  token: ['a b| a \n b ', 'ab|a\u00A0b'],
  anyURI: ['a%20b| a%20b ', 'a b|A%20b|'],
  language: ['en-GB| en-GB ', 'en-gb|x-1', '|en_GB|1a|en-|abcdefghi|é'],
  NMTOKEN: ['1:a| 1:a', '-', '|a b|a,'],
  Name: ['a:b| a:b', ':|é', '|1a|a b'],
  NCName: ['a.b| a.b', '_', '|a:b|1a'],
  ID: ['a| a', 'A', '|a:b'],
  IDREF: ['a| a', 'A', '|a b'],
  ENTITY: ['a| a', 'A', '|-a'],
  boolean: ['true|1| true ', 'false|0', '|True|yes|2|01'],
  decimal: ['1.5|+01.50| 1.5\n', `1.5${'0'.repeat(60)}1|-1.5|15|.5|5.|${LONG}`, '|.|+|1e0|1,5|NaN|INF|1 5|--1|١'],
  integer: [`${LONG}|+0${LONG}`, `${LONG.slice(1)}8|-${LONG}`, '|1.0|1.|1e3|0x1|1_0|+-1'],
  nonPositiveInteger: ['0|-0|+0', `-${LONG}`, '1'],
  negativeInteger: ['-1|-01', `-${LONG}`, '0|-0|1'],
  nonNegativeInteger: ['0|-0', LONG, `-1|-${LONG}`],
  positiveInteger: ['1|+1', LONG, '0|-1'],
  long: ['9223372036854775807', '9223372036854775806|-9223372036854775808', '9223372036854775808|-9223372036854775809'],
  int: ['2147483647', '-2147483648', `2147483648|-2147483649|${LONG}`],
  short: ['32767', '-32768', '32768|-32769'],
  byte: ['127|+127', '-128', '128|-129'],
  unsignedLong: ['18446744073709551615', '18446744073709551614|0', '18446744073709551616|-1'],
  unsignedInt: ['4294967295', '0', '4294967296|-1'],
  unsignedShort: ['65535', '0', '65536|-1'],
  unsignedByte: ['255|0255', '0', '256|-1'],
  float: ['16777216|16777217|1.6777216E7', '16777218|NaN|INF|-INF', '|inf|nan|Infinity|1e|e1|1f|-NaN'],
  double: ['INF|+INF|1e999', '-INF|NaN|1e308|.1|1.', '|.|inf|Infinity|0x1|1e1.5|1 e1|+NaN'],
  duration: [
    'P1Y1D|P12MT24H|P1YT86400.000S|P0Y12M0DT1440M',
    `P366D|-P1Y1D|P1YT86400.${'0'.repeat(30)}1S`,
    '|P|PT|P1|1D|P1DT|P-1D|PT-1S|PT+1S|+P1D|--P1D|P1.5D|PT1.5H|PT1.S|PT.5S|P1D1Y|PT1S1M|P1D1D|P1W|p1d|P1S|PT1D|PT1ST1S',
  ],
  yearMonthDuration: ['P0M|-P0Y', 'P1M', 'P1D|P1YT0S|P1Y0D'],
  dayTimeDuration: ['-PT0.5S|-P0DT0.50S', 'PT0.5S|PT0S|-PT1.5S', 'P1M|P0Y1D'],
  dateTime: [
    '2024-03-01T00:00:00Z|2024-02-29T24:00:00Z|2024-02-29T10:00:00.0-14:00|2024-03-01T00:00:00',
    `2024-03-01T00:00:00.${'0'.repeat(30)}1Z|-2024-03-01T00:00:00Z|12024-03-01T00:00:00Z|0000-02-29T00:00:00`,
    '2024-03-01|2024-03-01 00:00:00|2024-03-01T00:00|2024-03-01T24:00:01|2024-03-01T24:00:00.1|2024-03-01T23:59:60|' +
      '2024-03-01T00:00:00.|2024-03-01T00:00:00+14:01|2024-03-01T00:00:00+0100|2024-03-01T00:00:00ZZ|' +
      '2024-03-01T25:00:00|2024-03-01T00:60:00|2024-03-01T00:00:+1|2024-03-01T00:00:-0|2024-03-01T00:00:00z',
  ],
  dateTimeStamp: ['2024-03-01T00:00:00Z|2024-03-01T01:00:00+01:00', '2024-03-01T01:00:00Z', '2024-03-01T00:00:00'],
  date: [
    '2004-12-25-12:00|2004-12-26+12:00',
    '2004-12-25Z|2000-02-29',
    '2023-02-29|1900-02-29|2024-04-31|2024-13-01|2024-00-01|2024-01-00|24-01-01|02024-01-01|+2024-01-01|2024-1-1|' +
      '2024-01-01T00:00:00|2024-01-01.5',
  ],
  time: ['00:00:00|24:00:00|00:00:00.0Z|01:00:00+01:00', '23:00:00-01:00|00:00:00.1', '0:00:00|00:00|24:00:00.1'],
  gYearMonth: ['2024-02|2024-02Z', '2024-02+01:00|2024-03', '2024-13|2024|2024-02-01'],
  gYear: ['2024|2024-00:00', '2024+01:00|-2024', '24|2024-01'],
  gMonthDay: ['--12-25-14:00|--12-26+10:00', '--02-29|--12-25', '--02-30|12-25|--04-31'],
  gMonth: ['--12|--12Z', '--11|--12-01:00', '--13|--12--|12'],
  gDay: ['---25-14:00|---26+10:00', '---31', '---32|---00|--25'],
  hexBinary: ['0aFF|0Aff| 0aff ', '0aff00|', '0|0g|0a ff'],
  base64Binary: ['QUI=|Q U I =|QU\nI=', 'QUJD|qUI=|QQ==|', 'QUI|QUJ=|QR==|Q===|====|Q=I=|QUI==|-_8='],
};

describe('lexical forms', () => {
  test('every constructor is covered', () => {
    assert.deepEqual(Object.keys(xs).sort(), [...Object.keys(FORMS), 'QName', 'NOTATION', 'sequence'].sort());
  });

  for (const [type, forms] of Object.entries(FORMS)) {
    const [[first, ...spellings], others, invalid = []] = forms.map((list) => list.split('|'));
    test(type, () => {
      for (const form of [first, ...spellings]) same(xs[type](first), xs[type](form));
      for (const form of others) differ(xs[type](first), xs[type](form));
      for (const form of invalid) assert.throws(() => xs[type](form), INVALID, form);
    });
  }

  for (const type of ['QName', 'NOTATION']) {
    test(type, () => {
      same(xs[type]('urn:a', 'p:n'), xs[type]('urn:a', 'n'));
      same(xs[type](null, 'n'), xs[type]('', ' n '));
      differ(xs[type]('urn:a', 'p:n'), xs[type]('urn:b', 'p:n'));
      differ(xs[type]('urn:a', 'n'), xs[type]('urn:a', 'N'));
      for (const name of ['', '1', 'a:', ':a', 'a:b:c']) assert.throws(() => xs[type]('urn:a', name), INVALID, name);
      assert.throws(() => xs[type]('', 'p:n'), INVALID);
    });
  }

  test('a year or a duration too large to hold is refused', () => {
    for (const digits of ['9'.repeat(19), LONG]) {
      assert.throws(() => xs.gYear(digits), INVALID);
      assert.throws(() => xs.duration(`P${digits}Y`), INVALID);
      assert.throws(() => xs.duration(`P${digits}D`), INVALID);
    }
  });
});

describe("JavaScript's values as arguments", () => {
  test('numbers, bigints and booleans', () => {
    same(xs.decimal(1.5e-7), xs.decimal('0.00000015'));
    same(xs.integer(1e21), 10n ** 21n);
    same([xs.double(-Infinity), xs.float(Number.NaN), xs.byte(5n), xs.boolean(true)], [-Infinity, Number.NaN, 5, true]);
    for (const value of [1.5, Number.NaN, Infinity]) assert.throws(() => xs.integer(value), INVALID);
  });

  test('a Date gives the parts that the type has, in UTC', () => {
    const date = new Date('2024-02-29T23:30:00.250Z');
    const forms = { date: '2024-02-29', time: '23:30:00.25', gYear: '2024', gYearMonth: '2024-02', gDay: '---29' };
    for (const [type, form] of Object.entries(forms)) same(xs[type](date), xs[type](`${form}Z`));
    same(new Date('-000044-03-15T00:00:00Z'), xs.dateTime('-0044-03-15T00:00:00Z'));
    same(new Date('+012345-01-01T00:00:00Z'), xs.dateTime('12345-01-01T00:00:00Z'));
    assert.throws(() => xs.date(new Date(Number.NaN)), INVALID);
  });

  test('anything else is a TypeError', () => {
    for (const value of [undefined, null, {}, []]) assert.throws(() => xs.string(value), TypeError);
    assert.throws(() => xs.sequence('a'), TypeError);
  });
});

test('a value prints as its lexical form', () => {
  assert.equal(`${xs.decimal('1.50')}`, '1.50');
});
