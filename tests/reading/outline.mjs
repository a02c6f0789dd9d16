import assert from 'node:assert/strict';
import { DomeqError, toPlain } from 'domeq';

function write(node) {
  const inside = [node.content ?? [], node.childNodes ?? []].flat().map(write).filter(Boolean).join(' ');
  if (node.nodeType === 3) return `'${node.nodeValue}'`;
  if (node.nodeType === 5) return `&${node.nodeName};${inside && `(${inside})`}`;
  if (node.nodeType === 9 || node.nodeType === 11) return inside;
  if (node.nodeType === 10) return '';
  if (node.nodeType !== 1) return `${node.nodeName}'${node.nodeValue}'`;
  const attributes = node.attributes.map(({ nodeName, nodeValue }) => `[${nodeName}=${nodeValue}]`);
  return `${node.localName}${attributes.join('')}${inside && `(${inside})`}`;
}

/** A tree in short, without its doctype: `a[id=1]('text' b &entity;)`. */
export const outline = (input) => write(toPlain(input));

/** The `DomeqError` that reading an input throws. */
export function refusal(input, options) {
  try {
    toPlain(input, options);
  } catch (error) {
    assert.ok(error instanceof DomeqError, error.stack);
    return error;
  }
  assert.fail('the input was read');
}
