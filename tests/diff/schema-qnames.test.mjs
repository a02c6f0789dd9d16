// The attributes that XML Schema 1.1, WSDL 1.1 and WSDL 2.0 define as QNames.
import { test } from 'node:test';
import { checkEveryInput } from './table.mjs';

const XS = 'http://www.w3.org/2001/XMLSchema';
const [WSDL_1, WSDL_2] = ['http://schemas.xmlsoap.org/wsdl/', 'http://www.w3.org/ns/wsdl'];

function check(namespace, tag, areQNames, options) {
  const written = (prefix, uri) =>
    `<r xmlns="${namespace}" xmlns:${prefix}="${uri}"><${tag.replaceAll(/\bp:/g, `${prefix}:`)}/></r>`;
  const given = { format: 'xml', expected: written('p', 'urn:one'), options };
  checkEveryInput({ ...given, actual: written('q', 'urn:one'), equal: areQNames });
  checkEveryInput({ ...given, actual: written('p', 'urn:two'), equal: !areQNames });
}

for (const [namespace, ...tags] of [
  [XS, 'element type="p:a"', 'group ref="p:a"', 'extension base=" p:a "', 'list itemType="p:a"', 'keyref refer="p:a"'],
  [XS, 'union memberTypes="p:a string"', 'element substitutionGroup="p:a"', 'any notQName="##defined p:a"'],
  [WSDL_1, 'part element="p:a"', 'input message="p:a"', 'binding type="p:a"', 'port binding="p:a"'],
  [`${WSDL_1}soap/`, 'header message="p:a"'],
  [WSDL_2, 'interface extends="p:a p:b"', 'service interface="p:a"', 'outfault ref="p:a"', 'input element="p:a"'],
  [WSDL_2, `fault xmlns:s="${WSDL_2}/soap" s:code="p:a"`],
]) {
  for (const tag of tags) test(`<${tag}> in ${namespace}`, () => check(namespace, tag, true));
}

test('other attributes, namespaces and rules compare as text', () => {
  check(XS, 'element default="p:a"', false);
  check(WSDL_2, 'binding type="p:a"', false);
  check('urn:some-other-long-namespace', 'element type="p:a"', false);
  check(XS, 'element type="p:a"', false, { rules: 'xpath40' });
});

test('namespacePrefixes makes the prefix count too', () => {
  const [expected, actual] = ['p', 'q'].map((it) => `<element xmlns="${XS}" xmlns:${it}="urn:one" type="${it}:a"/>`);
  checkEveryInput({ format: 'xml', expected, actual, options: { namespacePrefixes: true }, equal: false });
});
