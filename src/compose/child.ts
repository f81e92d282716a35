// A class that continues another with more fields.
import { defineChildClass } from '../compile/define-class.js';
import { fastChildConstructor } from '../compile/fast.js';
import { argumentsFor } from '../construct/bind.js';
import { valueFor } from '../construct/construct.js';
import { isBuiltDirectly } from '../construct/direct.js';
import { constructFor } from '../construct/es5.js';
import { arityOf, mayHaveConstructor } from '../construct/user-constructor.js';
import { fieldMisuse } from '../issues/misuse.js';
import { sealRecord } from '../sealers/class-sealer.js';
import { createShape } from '../sealers/options.js';
import { whileBusy, type Claim } from '../shape/claim.js';
import type { Entry } from '../shape/entry.js';
import { labelOf, shapeOfClass, type Build, type Coverage, type Shape } from '../shape/shape.js';
import type { SealerOptions } from '../static-types/sealer.js';
import { equals } from '../value/equals.js';
import { className, misuse, quote } from '../value/errors.js';
import type { Class, Value } from '../value/protocol.js';
import { decorateError, errorBuilder, isErrorClass } from './error-base.js';
import { classFrom, constructParent, memberOf, overridesOf } from './lineage.js';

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
function childBuilder(shape: Shape, parent: Class, isPlain: boolean): Build {
  const inherited = shapeOfClass(parent)!;
  const count = inherited.fields.length;
  const undeclared = inherited.positional.slice(arityOf(parent));
  return (target, values, finish, claim) => {
    if (!isPlain && isBuiltDirectly(parent))
      return finish(constructFor(parent, [inherited.blank], target), values);
    const given = values.slice(0, count);
    const addsLater = isPlain && !claim?.finish;
    const inspect = (arrived: unknown[]): void => {
      if (addsLater) claim?.inspect?.([...arrived, ...values.slice(count)]);
      const lost = undeclared.find(
        (at) => given[at] !== undefined && !equals(given[at], arrived[at]),
      );
      if (lost === undefined) return;
      throw misuse(
        className(target),
        `the constructor of ${className(parent)} does not pass ${quote(shape.names[lost])} on. ` +
          'Let it take its fields in order.',
      );
    };
    let finished = false;
    const finishAll = (self: Value, arrived: unknown[]): Value => {
      finished = true;
      arrived.forEach((value, at) => (values[at] = value));
      return finish(self, values);
    };
    const toParent: Claim = {
      target,
      values: given,
      args: argumentsFor(inherited, given),
      inspect,
      finish: addsLater ? undefined : finishAll,
      skipped: claim?.skipped,
    };
    // The parent's constructor may build a child too, whose fast path would walk into that claim.
    const record = whileBusy(shape.mailbox, toParent, () => constructParent(parent, toParent));
    // A parent from `autoclass` that assigns its own fields never takes the claim.
    if (!addsLater) return finished ? record : finish(record, values);
    for (let at = count; at < shape.names.length; at++)
      record[shape.names[at]!] = valueFor(shape, at, values[at]);
    return record;
  };
}

function continueRecord(parent: Class, own: readonly Entry[], name: string | undefined): Class {
  const inherited = shapeOfClass(parent)!;
  const coverage: Coverage = Object.fromEntries(
    Object.entries(inherited.coverage).map(([key, covered]) => [
      key,
      covered && overlay(covered, own),
    ]),
  );
  const options = { ...inherited.options, name };
  const shape = createShape(overlay(inherited.fields, own), options, inherited.storage, coverage);
  const count = inherited.fields.length;
  const isPlain =
    !shape.initializer && !shape.storage.lock && shape.fields.length === count + own.length;
  shape.build = childBuilder(shape, parent, isPlain);
  shape.trusted = Math.max(arityOf(parent), inherited.trusted ?? 0);
  const trusted = mayHaveConstructor(parent) ? shape.trusted : count;
  const fast = isPlain ? fastChildConstructor(shape, parent, count, trusted) : undefined;
  return defineChildClass(shape, { parent, yields: overridesOf(parent), fast });
}

export function sealChild(parent: Class, own: readonly Entry[], options: SealerOptions): Class {
  const inherited = shapeOfClass(parent);
  const isError = isErrorClass(parent);
  for (const { name } of own) {
    if (
      memberOf(parent, name)?.get &&
      !inherited?.indexes.has(name) &&
      !(isError && name === 'name')
    ) {
      const field = { label: labelOf(options, own), name };
      throw fieldMisuse(field, `is a getter of ${className(parent)}. Rename the field.`);
    }
  }
  if (inherited) return continueRecord(parent, keepingSecrets(own, inherited), options.name);
  const type = sealRecord(
    own,
    { ...options, base: parent },
    isError ? { decorate: decorateError } : {},
  );
  if (isError) shapeOfClass(type)!.build = errorBuilder(parent);
  return type;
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
