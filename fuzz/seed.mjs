// Writes the inputs of the W3C XML suite, from the folder that DOMEQ_DATA names, as the fuzzer's first corpus.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const data = process.env.DOMEQ_DATA;
if (!data) throw new Error('Set DOMEQ_DATA to the folder that holds suites/xmlconf.jsonl');

const corpus = new URL('corpus/xml/', import.meta.url);
mkdirSync(corpus, { recursive: true });
const cases = readFileSync(join(data, 'suites/xmlconf.jsonl'), 'utf8').trim().split('\n');
for (const [index, line] of cases.entries()) {
  writeFileSync(new URL(`suite-${index}`, corpus), Buffer.from(JSON.parse(line).input, 'base64'));
}

// The suite has no external entities.
const external = `<!ENTITY % on "INCLUDE"><!ENTITY % t "CDATA"><![%on;[<!ATTLIST a b %t; "c"><!ENTITY e "%t;">]]>
<![IGNORE[<![x[]]>]]>`;
writeFileSync(new URL('subset', corpus), `<!DOCTYPE a SYSTEM "a"><a>&e;</a>\f<?xml encoding="utf-8"?>${external}`);
writeFileSync(new URL('entity', corpus), '<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a>&e;</a>\f<b>c</b>');
