// Where a node of a plain tree is in its JSON, and where JSON goes wrong.
import { parser } from '@lezer/json';
import type { Span } from '../outcome.js';
import type { Route } from './route.js';

type Syntax = ReturnType<typeof parser.parse>['topNode'];

/** `focus` is the property to narrow down to, if the node has it. */
export function jsonSpans(text: string): (route: Route, focus?: string) => Span | undefined {
  const root = parser.parse(text).topNode.firstChild;
  const listed = new Map<number, Syntax[]>();
  const member = (value: Syntax, step: string | number): Syntax | null | undefined => {
    const members = listed.get(value.from) ?? value.getChildren(value.name === 'Array' ? 'Object' : 'Property');
    listed.set(value.from, members);
    if (typeof step === 'number') return members[step];
    return members.findLast(
      ({ firstChild: key }) => key?.name === 'PropertyName' && JSON.parse(text.slice(key.from, key.to)) === step,
    )?.lastChild;
  };
  return (route, focus) => {
    let value: Syntax | null | undefined = root;
    for (const step of route) value = value && member(value, step);
    const found = (value && focus && member(value, focus)?.parent) || value;
    return found ? { from: found.from, to: found.to } : undefined;
  };
}

/** JSON.parse does not always say. */
export function jsonErrorOffset(text: string): number {
  const cursor = parser.parse(text).cursor();
  while (cursor.next()) if (cursor.type.isError) return cursor.from;
  return 0;
}
