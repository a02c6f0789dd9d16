// The DOM libraries that domeq reads, behind one way to parse.
import * as xmldom from '@xmldom/xmldom';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import * as linkedom from 'linkedom';
import * as slimdom from 'slimdom';

const parsers = (parser) => ({
  parseXml: (source) => parser.parseFromString(source, 'text/xml'),
  parseHtml: (source) => parser.parseFromString(source, 'text/html'),
});

/** `parseHtml` is missing where a library has no HTML parser. */
export const DOMS = {
  jsdom: parsers(new new JSDOM().window.DOMParser()),
  'happy-dom': parsers(new new Window().DOMParser()),
  linkedom: parsers(new linkedom.DOMParser()),
  xmldom: { parseXml: parsers(new xmldom.DOMParser()).parseXml },
  slimdom: { parseXml: slimdom.parseXmlDocument },
};
