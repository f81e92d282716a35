import { applyOptions } from '../compile/apply-options.js';
import { fastCheckedStore, fastEncoder } from '../compile/fast.js';
import { createChecks } from '../construct/checks.js';
import { rebuildDirectly } from '../construct/direct.js';
import { createInitializer } from '../construct/initializer.js';
import type { Datatype } from '../datatype/datatype.js';
import { encodedField } from '../encode/field.js';
import { fieldMisuse } from '../issues/misuse.js';
import { describeData } from '../schema/document.js';
import { isGuarded, jsonKey, type Entry } from '../shape/entry.js';
import type { Engine, Shape } from '../shape/shape.js';
import { quote } from '../value/errors.js';
import { datatypeOf } from './datatype-of.js';

function typeOfEntry(entry: Entry, fields: readonly Entry[]): Datatype | undefined {
  const type = entry.type && datatypeOf(entry.type);
  if (!entry.rest) return type;
  return type!.asRest!(new Set(fields.filter((other) => other !== entry).map(jsonKey)));
}

function refuseMeaningless({ fields, options, storage, label }: Shape): void {
  const keys = new Set<string>();
  const rest = fields.find((entry) => entry.rest);
  for (const entry of fields) {
    const refuse = (problem: string): never => {
      throw fieldMisuse({ label, name: entry.name }, problem);
    };
    if (entry.rest) {
      if (storage.tuple) refuse('cannot be rest in an array, which has no keys. Use FrozenFields.');
      if (entry !== rest) refuse(`is a second rest field, after ${quote(rest!.name)}. Keep one.`);
    } else if (keys.has(jsonKey(entry))) {
      refuse(`shares the JSON key ${quote(jsonKey(entry))} with another. Change the alias.`);
    } else keys.add(jsonKey(entry));
    if (storage.tuple && entry.lazy) refuse('cannot be lazy in a frozen array. Use FrozenFields.');
    if ((storage.tuple || options.equalsDict) && (entry.compare ?? true) !== true) {
      refuse(
        `cannot set compare: it compares as a plain ${storage.tuple ? 'array' : 'object'}. Use Fields.`,
      );
    }
    if (options.initializer === false && (isGuarded(entry) || entry.factory)) {
      refuse('has options that need a constructor. Put them on the chain that has one.');
    }
  }
}

/** The engine that `field()` attaches to its result. */
export const engine: Engine = {
  prepare(shape) {
    refuseMeaningless(shape);
    const { fields, label } = shape;
    shape.checks = fields.map((entry) => createChecks(label, entry, typeOfEntry(entry, fields)));
    applyOptions(shape);
    if (fields.some((entry) => isGuarded(entry) || entry.factory)) {
      shape.initializer = createInitializer(shape, shape.checks);
      shape.rebuild = rebuildDirectly;
    }
  },
  notAlone: (name) => `field ${quote(name)} takes one field() and nothing else. Merge them.`,
  follows: 'is optional. Move it earlier, make it kwOnly, or use Struct.',
  decoderOf: (type) => datatypeOf(type).decode,
  describe: (type, target, io) =>
    describeData(datatypeOf(type), { target, io, requiresTags: true }),
  store: fastCheckedStore,
  encodeField: encodedField,
  encoder: fastEncoder,
};
