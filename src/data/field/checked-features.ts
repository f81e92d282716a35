// What a class gets from the options of its fields.
import { jsonKey, type Blueprint, type Entry } from '../../core/class/blueprint.js';
import type { Features } from '../../core/class/shape.js';
import { optionFeatures } from '../../family/option-features.js';
import { createChecks, isGuarded, type Checks } from '../checks/checks.js';
import { createInitializer } from '../checks/initializer.js';
import type { Datatype, OfVariant } from '../datatype/datatype.js';
import { writingOf } from '../encode/encoder.js';
import { describeData } from '../json-schema/document.js';
import type { TypedSchema } from '../standard.js';
import { datatypeOf } from '../types/datatype-of.js';
import { refuseMeaningless } from './conflicts.js';

function typeOfEntry(entry: Entry, fields: readonly Entry[]): Datatype | undefined {
  const type = entry.type && datatypeOf(entry.type);
  if (!entry.rest) return type;
  return (type as OfVariant<'dict'>).asRest(
    new Set(fields.filter((other) => other !== entry).map(jsonKey)),
  );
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
