// What an assertion is given: which kind of input a side is.
import { kindOf } from '../api/brand.js';
import { isMarkupSource } from '../api/markup.js';
import { html, type Input, type Markup, xml } from '../index.js';
import type { MarkupInput } from './types.js';

export type Language = 'html' | 'xml';

export function isMarkup(value: unknown): value is Markup {
  return kindOf(value) === 'markup';
}

export function isTree(value: unknown): value is Input {
  if (typeof value !== 'object' || value === null) return false;
  // A form's control can hide its `nodeType`.
  const hasNodeType =
    typeof (value as Node).nodeType === 'number' || 'nodeType' in (Object.getPrototypeOf(value) ?? {});
  return hasNodeType || isMarkup(value);
}

export function toInput(language: Language, value: MarkupInput, name?: string): Input {
  if (!isMarkupSource(value)) return value;
  return language === 'html' ? html(value, { name }) : xml(value, { name });
}
