// A class that continues another with more fields.
import { type Blueprint, type Coverage, type Entry, labelOf } from '../core/class/blueprint.js';
import { underClaim } from '../core/class/caller.js';
import { BUSY } from '../core/class/claim.js';
import { defineChildClass, inheritFrom } from '../core/class/class-sealer.js';
import { classBodyOf } from '../core/class/class-source.js';
import { storeFields } from '../core/class/construct.js';
import { constructFor } from '../core/class/es5.js';
import { type Build, type Shape, shapeFrom, shapeOfClass } from '../core/class/shape.js';
import { isBuiltDirectly, signatureOf, takesAllFields } from '../core/class/user-code.js';
import {
  fastBlankConstructor,
  fastChildConstructor,
  fastClaimingConstructor,
} from '../core/fast/paths.js';
import { equals } from '../core/value/equals.js';
import { className, fieldMisuse, misuse, quote } from '../core/value/errors.js';
import type { Class, Value } from '../core/value/protocol.js';
import type { SealerOptions } from '../static-types/sealer.js';
import { decorateError, errorBuilder, isErrorClass } from './error-base.js';
import {
  classFrom,
  constructParent,
  memberOf,
  overridesOf,
  type ParentCall,
  userMemberOf,
} from './lineage.js';
import { featuresOf } from './sealer-features.js';
import { blueprintUnder, sealRecord } from './sealer-options.js';

/** A secret stays one when its field is named again, unless the child says `hidden: false`. */
const keepingSecrets = (own: readonly Entry[], { fields, indexes }: Shape): Entry[] =>
  own.map((entry) =>
    fields[indexes.get(entry.name)!]?.hidden && entry.hidden === undefined
      ? { ...entry, hidden: true }
      : entry,
  );

/** The parent's fields, each replaced in place if it is named again, then the new ones. */
const overlay = (inherited: readonly Entry[], own: readonly Entry[]): Entry[] => [
  ...new Map([...inherited, ...own].map((entry) => [entry.name, entry])).values(),
];

/**
 * Calls the parent's constructor with the parent's fields. A plain child then adds its own. For
 * any other, the innermost generated constructor stores all fields, so that checks see them all
 * and freezing comes last.
 */
function childBuilder(blueprint: Blueprint, parent: Class, isPlain: boolean): Build {
  const inherited = shapeOfClass(parent)!;
  const count = inherited.fields.length;
  const { normalizes, body } = signatureOf(parent);
  const undeclared = inherited.positional.slice(
    normalizes === 'keywords' ? count : (body?.arity ?? count),
  );
  const isDirect = !isPlain && isBuiltDirectly(parent);
  const isOrdinary = isPlain && takesFieldsInOrder(parent);

  function requirePassed(target: Class, given: unknown[], arrived: unknown[]): void {
    const lost = undeclared.find(
      (at) => given[at] !== undefined && !equals(given[at], arrived[at]),
    );
    if (lost === undefined) return;
    throw misuse(
      className(target),
      `the constructor of ${className(parent)} does not pass ${quote(blueprint.names[lost])} on. ` +
        'Let it take its fields in order.',
    );
  }

  return (target, values, finish, handover) => {
    if (isDirect) return finish(constructFor(parent, [inherited.blank], target), values);
    const given = values.slice(0, count);
    const addsLater = isPlain && !handover?.finish;
    let finished = false;
    const finishAll = (self: Value, arrived: unknown[]): Value => {
      finished = true;
      for (let at = 0; at < count; at++)
        if (at in arrived || at in values) values[at] = arrived[at];
      return finish(self, values);
    };
    const call: ParentCall = {
      given,
      mayDrop: isOrdinary && !handover,
      inspect: undeclared.length ? (arrived) => requirePassed(target, given, arrived) : undefined,
      finish: addsLater ? undefined : finishAll,
      skipped: handover?.skipped,
    };
    // The parent's constructor may build a child too, whose fast path would walk into the parent's claim.
    const record = underClaim(blueprint, blueprint.mailbox.claim ?? BUSY, () =>
      constructParent(parent, target, call),
    );
    // A parent from `autoclass` that assigns its own fields never takes the claim.
    if (!addsLater) return finished || !inherited.isAdopted ? record : finish(record, values);
    storeFields(blueprint, record, values, undefined, count);
    return record;
  };
}

/** Whether a parent's constructors need no claim: each has a parameter for every field, or passes all on. */
const takesFieldsInOrder = (parent: Class): boolean =>
  signatureOf(parent).normalizes !== 'keywords' &&
  takesAllFields(parent, (type) => Math.max(type.length, classBodyOf(type).passesOn));

function continueRecord(parent: Class, own: readonly Entry[], name: string | undefined): Class {
  const inherited = shapeOfClass(parent)!;
  const coverage: Coverage = Object.fromEntries(
    Object.entries(inherited.coverage).map(([key, covered]) => [
      key,
      covered && overlay(covered, own),
    ]),
  );
  const options = { ...inherited.options, name };
  const fields = overlay(inherited.fields, own);
  const blueprint = blueprintUnder(fields, options, inherited.storage, coverage);
  const features = featuresOf(blueprint);
  const { comparison } = features.behaviour;
  if (comparison?.memo) comparison.slot = inherited.behaviour.comparison?.slot;
  const count = inherited.fields.length;
  const isPlain =
    !features.initializer &&
    !inherited.storage.lock &&
    inherited.fields.every(({ tag }) => tag === undefined) &&
    fields.length === count + own.length;
  const origin = inheritFrom(parent, 'parent', childBuilder(blueprint, parent, isPlain), [parent]);
  const shape = shapeFrom(blueprint, features, origin);
  const fast =
    (isPlain && takesFieldsInOrder(parent) ? fastChildConstructor(shape, count) : undefined) ??
    (isBuiltDirectly(parent)
      ? fastBlankConstructor(shape)
      : isPlain
        ? undefined
        : fastClaimingConstructor(shape, parent));
  return defineChildClass(shape, fast, overridesOf(parent));
}

export function sealChild(parent: Class, own: readonly Entry[], options: SealerOptions): Class {
  const inherited = shapeOfClass(parent);
  const isError = isErrorClass(parent);
  for (const { name } of own) {
    if (
      memberOf(parent, name)?.get &&
      !userMemberOf(parent.prototype, name)?.[0].set &&
      !inherited?.indexes.has(name) &&
      !(isError && name === 'name')
    ) {
      const field = { label: labelOf(options, own), name };
      throw fieldMisuse(field, `is a getter of ${className(parent)}. Rename the field.`);
    }
  }
  if (inherited) return continueRecord(parent, keepingSecrets(own, inherited), options.name);
  const based = { ...options, base: parent };
  return isError
    ? sealRecord(own, based, { decorate: decorateError }, errorBuilder(parent))
    : sealRecord(own, based);
}

/** The class behind an argument, once it is sure that more fields can follow it. */
export function parentFrom(caller: string, source: unknown): Class {
  const parent = classFrom(caller, source);
  const name = `${caller}(${className(parent)})`;
  const inherited = shapeOfClass(parent);
  if (inherited?.options.initializer === false) {
    throw misuse(name, 'a mixin has no constructor to continue. Use mix.');
  }
  if (!inherited && Array.isArray(parent.prototype)) {
    throw misuse(name, 'array methods would call the constructor with a length. Use Tuple.');
  }
  return parent;
}
