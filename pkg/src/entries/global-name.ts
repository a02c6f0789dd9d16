/** Defines the global `domeq`: the API, and `noConflict`, which gives the name back to whatever had it. */
export function defineGlobal(api: object): void {
  const previous = Object.getOwnPropertyDescriptor(globalThis, 'domeq');
  function noConflict(): object {
    if (previous) Object.defineProperty(globalThis, 'domeq', previous);
    else Reflect.deleteProperty(globalThis, 'domeq');
    return api;
  }
  Reflect.set(globalThis, 'domeq', Object.defineProperty({ ...api }, 'noConflict', { value: noConflict }));
}
