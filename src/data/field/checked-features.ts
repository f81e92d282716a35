// What a class gets from the options of its fields.
import { jsonKey, type Blueprint, type Entry } from '../../core/class/blueprint.js';
import type { Features } from '../../core/class/shape.js';
import { fieldMisuse, quote } from '../../core/value/errors.js';
import { optionFeatures } from '../../family/option-features.js';
import { createChecks, isGuarded, type Checks } from '../checks/checks.js';
import { createInitializer } from '../checks/initializer.js';
import type { Datatype, OfVariant } from '../datatype/datatype.js';
import { writingOf } from '../encode/encoder.js';
import { describeData } from '../json-schema/document.js';
import type { TypedSchema } from '../standard.js';
import { datatypeOf } from '../types/datatype-of.js';

function typeOfEntry(entry: Entry, fields: readonly Entry[]): Datatype | undefined {
  const type = entry.type && datatypeOf(entry.type);
  if (!entry.rest) return type;
  return (type as OfVariant<'dict'>).asRest(
    new Set(fields.filter((other) => other !== entry).map(jsonKey)),
  );
}

function refuseMeaningless({ fields, options, storage, label }: Blueprint): void {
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

const typedSchema: TypedSchema = {
  decoderOf: (type) => datatypeOf(type).decode,
  describe: (type, target, io) =>
    describeData(datatypeOf(type), { target, io, requiresTags: true }),
};

/** Beside what `core` asks for, the shape gets the members that only `data` reads. */
export function checkedFeatures(
  blueprint: Blueprint,
): Features & { checks: Checks[]; typedSchema: TypedSchema } {
  refuseMeaningless(blueprint);
  const { fields, label } = blueprint;
  const checks = fields.map((entry) => createChecks(label, entry, typeOfEntry(entry, fields)));
  const hasSteps = fields.some((entry) => isGuarded(entry) || entry.factory);
  return {
    ...optionFeatures(blueprint, writingOf(blueprint, checks)),
    initializer: hasSteps ? createInitializer(blueprint, checks) : undefined,
    checks,
    typedSchema,
  };
}
