import { type Coverage, type Entry, PLUGIN } from '../../core/class/blueprint.js';
import { ownShape, type Plugin } from '../../core/class/shape.js';
import { compare } from '../../core/value/compare.js';
import { fieldMisuse, misuse, quote } from '../../core/value/errors.js';
import type { Dict } from '../../core/value/protocol.js';
import { type Part, storesFields } from './parts.js';

/** A plugin as `mix` needs it, to make one field's options of several. */
export interface MergingPlugin extends Plugin {
  checkOptions(options: unknown): Omit<Entry, 'name'>;
}

const unique = <T>(items: T[]): T[] => [...new Set(items)];
const namesOf = (parts: Part[]): string[] =>
  unique(parts.flatMap(({ fields }) => fields.map(({ name }) => name)));
const isInheritable = (part: Part): boolean => !!part.shape?.options.inheritable;

// The inheritable parts count as one chain, which has their fields end to end.
function requireAgreement(parts: Part[]): void {
  const joined = namesOf(parts.filter(isInheritable));
  const seen: [name: string, label: string][] = [];
  for (const part of parts) {
    (isInheritable(part) ? joined : namesOf([part])).forEach((name, at) => {
      const [other, label] = (seen[at] ??= [name, part.label]);
      if (other === name) return;
      throw misuse(
        'mix',
        `field ${at + 1} is ${quote(other)} in ${label} but ${quote(name)} in ${part.label}. ` +
          'Use the same names in the same order, or join InheritableFields classes.',
      );
    });
  }
}

// The leftmost wins each option, but every converter, validator and bound applies.
function merge(name: string, entries: Entry[]): Entry {
  if (entries.length === 1) return entries[0]!;
  const all = (option: keyof Entry): unknown[] =>
    unique(entries.flatMap((entry) => entry[option] ?? []));
  const options: Dict = Object.assign({}, ...entries.toReversed());
  const isTag = entries.some((entry) => entry.tag !== undefined);
  for (const option of [isTag ? 'tag' : 'type', 'onSet', 'alias', 'derive'] as const) {
    if (all(option).length < 2) continue;
    throw fieldMisuse(
      { label: 'mix', name },
      `has a different '${option}' in two parts. Keep one.`,
    );
  }
  // A tag or a derived field takes only `hidden` from the other parts.
  const fixed = entries.find((entry) => entry.tag !== undefined || entry.derive);
  if (fixed) return options.hidden && !fixed.hidden ? { ...fixed, hidden: true } : fixed;
  for (const option of ['convert', 'validate'] as const)
    if (options[option]) options[option] = all(option);
  for (const [option, at] of [
    ['min', -1],
    ['max', 0],
  ] as const)
    if (options[option] !== undefined) options[option] = all(option).sort(compare).at(at);
  for (const key of ['name', 'required', 'default', 'factory'])
    Reflect.deleteProperty(options, key);
  const optional = entries.find((entry) => !entry.required);
  if (optional && !optional.optional) delete options.optional;
  if (optional?.factory) options.factory = optional.factory;
  else if (optional && !optional.optional) options.default = optional.default;
  const plugin = options[PLUGIN] as MergingPlugin | undefined;
  return plugin
    ? { name, ...plugin.checkOptions(options) }
    : { name, required: !optional, default: undefined, ...options };
}

/** The fields of a mixed class, and which of them it compares, prints and converts. */
export function joinFields(parts: Part[]): [fields: Entry[], coverage: Coverage] {
  requireAgreement(parts);
  const shaped = parts.filter((part) => part.shape);
  // In a diamond, a field that one side has named again must not come back through the other.
  const replaced = new Set(
    shaped.flatMap(({ lineage, fields }) =>
      lineage
        .flatMap((level) => ownShape(level)?.fields ?? [])
        .filter((entry) => !fields.includes(entry)),
    ),
  );
  const entryFor = (name: string): Entry => {
    const entries = unique(
      shaped.flatMap(({ fields }) => fields.filter((entry) => entry.name === name)),
    );
    const current = entries.filter((entry) => !replaced.has(entry));
    return merge(name, current.length ? current : entries);
  };
  const covered = (key: keyof Coverage, has: (part: Part) => unknown): Entry[] | undefined => {
    const part = shaped.find(has);
    if (!part) return undefined;
    if (isInheritable(part)) return namesOf(shaped.filter(isInheritable)).map(entryFor);
    const { coverage, fields, indexes } = part.shape!;
    return (coverage[key] ?? fields).map((entry) =>
      indexes.has(entry.name) ? entryFor(entry.name) : entry,
    );
  };
  const storing = shaped.filter(storesFields);
  const sources = storing.length ? storing : shaped;
  return [
    namesOf([...sources.filter(isInheritable), ...sources]).map(entryFor),
    {
      compared: covered('compared', ({ shape }) => shape!.options.comparable !== false),
      printed: covered('printed', ({ shape }) => shape!.options.printable !== false),
      converted: covered('converted', ({ shape }) => shape!.options.convertible),
    },
  ];
}
