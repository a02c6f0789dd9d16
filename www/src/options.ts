// From the controls to domeq's options. The calls and the code that is shown both take them from here.
import type { ComparisonOptions, DiffOptions, XmlOptions } from 'domeq/slim';
import type { Settings } from './state.js';

const words = (text: string): string[] | undefined => text.match(/[^\s,]+/g) ?? undefined;

/** A `/regexp/` may hold a comma. */
function classes(text: string): (string | RegExp)[] | undefined {
  const all = text.match(/\/\S+\/(?![^\s,])|[^\s,]+/g);
  return all?.map((word) => (/^\/.+\/$/.test(word) ? new RegExp(word.slice(1, -1)) : word));
}

function withoutUnset<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}

function types(text: string): Record<string, string> | undefined {
  const pairs = words(text.replace(/\s*=\s*/g, '='))?.map((pair) => {
    const [, name, type] = /^(.+)=(.+)$/.exec(pair) ?? [];
    if (!name) throw new TypeError(`types: write "${pair}" as name=type, such as price=xs:decimal`);
    return [name, type];
  });
  return pairs && Object.fromEntries(pairs);
}

function shared(settings: Settings): ComparisonOptions {
  return {
    whitespace: (settings.whitespace || undefined) as ComparisonOptions['whitespace'],
    types: types(settings.types),
  };
}

export function treeOptions(settings: Settings): DiffOptions {
  const ignore = settings.ignore.trim();
  return withoutUnset({
    ...shared(settings),
    ignore: /^\(*\//.test(ignore) ? { xpath: ignore } : ignore || undefined,
    ignoreAttributes: words(settings.ignoreAttributes),
    ignoreClasses: classes(settings.ignoreClasses),
    keys: words(settings.keys),
    tolerance: settings.tolerance.trim() ? Number(settings.tolerance) : undefined,
    unordered: settings.unordered || undefined,
    partial: settings.partial || undefined,
    generatedIds: settings.generatedIds || undefined,
    normalize: settings.normalize || undefined,
  });
}

export function valueOptions(settings: Settings): ComparisonOptions {
  return withoutUnset({
    ...shared(settings),
    collation: settings.collation || undefined,
    ordered: settings.anyOrder ? false : undefined,
    timezones: settings.timezones || undefined,
  });
}

export function xmlOptions(settings: Settings): XmlOptions | undefined {
  return settings.keepEntities ? { entityReferences: 'keep' } : undefined;
}
