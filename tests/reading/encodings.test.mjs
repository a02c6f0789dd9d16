import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { html, isEqualNode, xml } from 'domeq';
import { usePage } from '../support/browser.mjs';
import { outline, refusal } from './outline.mjs';

/** Each character as one byte. */
const bytes = (text) => Buffer.from(text, 'latin1');
const declaration = (label) => `<?xml version="1.0" encoding="${label}"?>`;

const UNICODE = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};

for (const [name, encode] of Object.entries(UNICODE)) {
  test(`${name}, with and without a byte-order mark`, () => {
    for (const mark of ['', '\uFEFF']) {
      assert.equal(outline(xml(encode(`${mark}<a>é😀\uFEFF</a>`))), "a('é😀\uFEFF')");
      assert.equal(outline(xml(encode(`${mark}\r\n${declaration(name)}<a>é</a>`))), "a('é')");
      assert.equal(outline(html(encode(`${mark}Hi`))), "'Hi'");
      assert.equal(outline(html(encode(`${mark}日本<b>é</b>`))), "'日本' b('é')");
    }
  });

  test(`a ${name} byte-order mark wins over the declaration and the option`, () => {
    const source = encode(`\uFEFF${declaration('ISO-8859-1')}<a>é</a>`);
    assert.equal(outline(xml(source)), "a('é')");
    assert.equal(outline(xml(source, { encoding: 'koi8-r' })), "a('é')");
  });
}

// The bytes are from Python's codecs.
for (const [label, encoded, text] of [
  ['windows-1252', '\x80\x93\xE9', '€“é'],
  ['ISO-8859-15', '\xA4', '€'],
  ['ISO-8859-2', '\xB1', 'ą'],
  ['windows-1251', '\xDF', 'Я'],
  ['KOI8-R', '\xF1', 'Я'],
  ['macintosh', '\x8E', 'é'],
  ['Shift_JIS', '\x93\xFA\x95\x5C\x5C\x7E\x87\x40', '日表\\~①'],
  ['EUC-JP', '\xC6\xFC', '日'],
  ['ISO-2022-JP', '\x1B$BF|\x1B(B', '日'],
  ['GBK', '\xD6\xD0', '中'],
  ['GB18030', '\x94\x39\xFC\x36', '😀'],
  ['Big5', '\xA4\xA4', '中'],
  ['EUC-KR', '\xC7\xD1', '한'],
]) {
  test(`${label}, declared or given as the option`, () => {
    assert.equal(outline(xml(bytes(`${declaration(label)}<a>${encoded}</a>`))), `a('${text}')`);
    assert.equal(outline(xml(bytes(`${declaration('UTF-8')}<a>${encoded}</a>`), { encoding: label })), `a('${text}')`);
    assert.equal(outline(html(bytes(`<meta charset=${label}>${encoded}`))), `meta[charset=${label}] '${text}'`);
  });
}

test("the host's tables do not change controls, or make them of bytes that they lack", () => {
  for (const encoding of ['shift_jis', 'ibm866']) {
    assert.equal(outline(html(bytes('\x1A\x1C\x7F'), { encoding })), "'\x1A\x1C\x7F'");
  }
  const extended = html(bytes('\x81G'), { encoding: 'euc-kr' });
  if (new TextDecoder('euc-kr').decode(bytes('\x81G')) === '갍') assert.equal(outline(extended), "'갍'");
  else assert.equal(refusal(extended).code, 'INVALID_ENCODING');
});

test('Latin-1 is itself in XML, and windows-1252 in HTML', () => {
  assert.equal(outline(xml(bytes('<a>\x80</a>'), { encoding: 'latin1' })), "a('\x80')");
  assert.equal(outline(html(bytes('\x80'), { encoding: 'latin1' })), "'€'");
});

test('undeclared HTML is UTF-8 if it can be, and else windows-1252', () => {
  assert.equal(outline(html(Buffer.from('é'))), "'é'");
  assert.equal(outline(html(bytes('\xE9\x80'))), "'é€'");
});

test('a late <meta> counts, but not in a script', () => {
  const padding = `<!--${' '.repeat(2000)}-->`;
  assert.match(outline(html(bytes(`${padding}<meta charset=koi8-r>\xF1`))), /'Я'$/);
  assert.match(outline(html(Buffer.from(`${padding}<script>"<meta charset=koi8-r>"</script>é`))), /'é'$/);
});

test("a string's declared encoding and leading byte-order mark are ignored", () => {
  assert.equal(outline(xml(`\uFEFF${declaration('no-such')}<a>é</a>`)), "a('é')");
  assert.equal(outline(html('\uFEFF<meta charset=koi8-r>é')), "meta[charset=koi8-r] 'é'");
});

test('an ArrayBuffer, and a view of part of one', () => {
  const whole = new Uint8Array(bytes('<a/><b/>'));
  assert.equal(isEqualNode(xml(whole.subarray(4)), xml(whole.buffer.slice(4))), true);
  assert.equal(outline(xml(whole.subarray(4))), 'b');
});

describe('invalid bytes are an error that names the place and the option', () => {
  const assertInvalid = (input, place) => {
    const { code, line, column, message } = refusal(input);
    assert.equal(`${code} ${line}:${column}`, `INVALID_ENCODING ${place}`);
    assert.match(message, /encoding option/);
  };

  for (const [label, invalid] of [
    ['UTF-8', '\xE9'],
    ['UTF-8', '\xED\xA0\x80'],
    ['US-ASCII', '\xE9'],
    ['Shift_JIS', '\x93\x20'],
    ['EUC-JP', '\xC6\x20'],
    ['GBK', '\xD6\x20'],
    ['Big5', '\xA4\x20'],
    ['EUC-KR', '\xC7\x20'],
    ['ISO-8859-3', '\xA5'],
    ['windows-1253', '\xD2'],
  ]) {
    test(label, () => assertInvalid(xml(bytes(`${declaration(label)}\r<a>\r\nx${invalid}</a>`)), '3:2'));
  }

  test('a character that is cut off', () => {
    assertInvalid(html(bytes('ab\x93'), { encoding: 'shift_jis' }), '1:3');
    assertInvalid(html(bytes('<meta charset=utf-8>\n\xC3')), '2:1');
    assertInvalid(xml(Buffer.from('<a/> ', 'utf16le').subarray(0, -1)), '1:5');
  });

  test('a lone surrogate in UTF-16', () => assertInvalid(html(Buffer.from('\uFEFFa\uD800b', 'utf16le')), '1:2'));

  test('an encoding that is unknown, or not that of the bytes', () => {
    assertInvalid(xml(bytes(`${declaration('no-such')}<a/>`)), '1:31');
    assertInvalid(xml(bytes(`${declaration('UTF-16')}<a/>`)), '1:31');
    assertInvalid(xml(bytes('<a/>'), { encoding: 'no-such' }), '1:1');
  });
});

test('UTF-32 is refused, not read as UTF-16 with nulls', () => {
  for (const source of ['\xFF\xFE\0\0a\0\0\0', '<\0\0\0p\0\0\0', '\0\0\xFE\xFF\0\0\0a', '\0\0\0<\0\0\0p']) {
    assert.match(refusal(html(bytes(source))).message, /UTF-32/);
  }
});

describe('encodings that a host may lack', () => {
  const evaluate = usePage('chromium');
  const high = String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 128 + index));

  for (const encoding of ['iso-8859-16', 'x-user-defined']) {
    test(`${encoding} is read as Chromium reads it`, async () => {
      const decode = ([label, codes]) => new TextDecoder(label).decode(new Uint8Array(codes));
      const text = await evaluate(decode, [encoding, [...bytes(high)]]);
      assert.equal(outline(html(bytes(high), { encoding })), `'${text}'`);
      assert.equal(outline(xml(bytes(`${declaration(encoding)}<a>${high}</a>`))), `a('${text}')`);
    });
  }

  test('a <meta> may name ISO-8859-16', () => {
    assert.match(outline(html(bytes('<meta charset=ISO-8859-16>\xAA\xFE'))), /'Șț'/);
  });

  test('one that nothing decodes is refused, and a label that is not in the standard is passed over', () => {
    for (const label of ['ISO-2022-KR', 'hz-gb-2312', 'replacement']) {
      for (const input of [html(bytes(`<meta charset=${label}>`)), xml(bytes(`${declaration(label)}<a/>`))]) {
        assert.equal(refusal(input).code, 'INVALID_ENCODING', label);
      }
    }
    assert.match(outline(html(bytes('<meta charset=no-such><meta charset=iso-8859-16>\xAA'))), /'Ș'/);
  });
});
