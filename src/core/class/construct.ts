import { clone } from '../value/clone.js';
import type { Class, Value } from '../value/protocol.js';
import { bind, markKeywords } from './bind.js';
import type { Blueprint } from './blueprint.js';
import { takeClaim, type Claim, type Finish } from './claim.js';
import type { IsPrepared, Shape } from './shape.js';

/** Stores fields that have no checks, from `first` to before `end`. One with no value gets a copy of its default. */
export function storeFields(
  { fields, names, storage }: Blueprint,
  self: Value,
  values: unknown[],
  isPrepared?: IsPrepared,
  first = 0,
  end = names.length,
): void {
  for (let index = first; index < end; index++) {
    const value = values[index];
    self[storage.tuple ? index : names[index]!] =
      value !== undefined || isPrepared?.(index, value) ? value : clone(fields[index]!.default);
  }
}

/** Stores every field on a new instance and locks it. */
export function initialize(
  shape: Shape,
  self: Value,
  values: unknown[],
  isPrepared?: IsPrepared,
): Value {
  if (shape.initializer) shape.initializer.initialize(self, values, isPrepared);
  else if (!shape.passOn) storeFields(shape, self, values, isPrepared);
  shape.storage.lock?.(self);
  return self;
}

/** The values of a claimed call: those that arrived, and the claim's own for the rest. */
function receive(shape: Shape, claim: Claim, args: ArrayLike<unknown>): unknown[] {
  const values = [...claim.values];
  // Keywords are always bound anew, since they may have been changed in place.
  if (
    args.length === claim.args.length &&
    claim.args.every((_, at) => Object.is(args[at], values[shape.positional[at]!]))
  )
    return values;
  // The caller knows what a lone plain object cannot show: that it is a value.
  const isValue = args.length === 1 && shape.positional.length && values.includes(args[0]);
  return Object.assign(
    values,
    bind(shape, claim.target, isValue ? [args[0], markKeywords({})] : args),
  );
}

/** The one general constructor, which every fast path falls through to. */
export function construct(
  shape: Shape,
  target: Class,
  self: Value | undefined,
  args: ArrayLike<unknown>,
): Value {
  const claim = takeClaim(shape.mailbox, target);
  if (claim?.shortcut) return claim.shortcut(self, args);
  const values =
    shape.passOn?.(target, args, claim) ??
    (claim ? receive(shape, claim, args) : bind(shape, target, args));
  const finish: Finish = (blank, all) => {
    claim?.inspect?.(all);
    return claim?.finish?.(blank, all) ?? initialize(shape, blank, all);
  };
  const instance = shape.inheritance?.build(target, values, finish, claim) ?? finish(self!, values);
  if (claim) claim.instance = instance;
  return instance;
}
