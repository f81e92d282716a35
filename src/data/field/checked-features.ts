// What a class gets from the options of its fields.
import { type Blueprint, type Entry, isStoredOnly } from '../../core/class/blueprint.js';
import type { Features } from '../../core/class/shape.js';
import { memoize } from '../../core/value/protocol.js';
import { optionFeatures } from '../../family/option-features.js';
import { type Checks, createChecks, isGuarded } from '../checks/checks.js';
import { createInitializer } from '../checks/initializer.js';
import type { Datatype, OfVariant } from '../datatype/datatype.js';
import { writingOf } from '../encode/encoder.js';
import { datatypeOf } from '../types/datatype-of.js';
import { classValidator } from '../validator.js';
import { refuseSharedKeys } from './conflicts.js';

function typeOfEntry(entry: Entry, blueprint: Blueprint): Datatype | undefined {
  const type = entry.type && datatypeOf(entry.type);
  return entry.rest ? (type as OfVariant<'dict'>).asRest(entry, blueprint) : type;
}

const validatorOf = /* @__PURE__ */ memoize(classValidator);

/** Beside what `core` asks for, the shape gets the members that only `data` reads. */
export function checkedFeatures(
  blueprint: Blueprint,
): Features & { checks: Checks[]; validatorOf: typeof validatorOf } {
  refuseSharedKeys(blueprint);
  const { fields, label } = blueprint;
  const checks = fields.map((entry) => createChecks(label, entry, typeOfEntry(entry, blueprint)));
  const hasSteps = fields.some(
    (entry) =>
      isGuarded(entry) ||
      entry.factory ||
      ((entry.hidden || isStoredOnly(entry)) && blueprint.options.initializer !== false),
  );
  return {
    ...optionFeatures(blueprint, writingOf(blueprint, checks)),
    initializer: hasSteps ? createInitializer(blueprint, checks) : undefined,
    checks,
    validatorOf,
  };
}
