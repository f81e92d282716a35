import type { Blueprint } from '../../core/class/blueprint.js';
import { isBuiltDirectly } from '../../core/class/user-code.js';
import { keepingRoom } from '../../core/fast/constructor.js';
import { GENERATES_CODE } from '../../core/fast/paths.js';
import { equals } from '../../core/value/equals.js';
import { className } from '../../core/value/errors.js';
import { type Class, defineMember, memoize, type Value } from '../../core/value/protocol.js';
import { findVariant } from '../datatype/datatype.js';
import type { Context, RawIssue } from '../issues/context.js';
import { invalid } from '../issues/validation-error.js';
import { accessorFor, isImmutable } from './accessor.js';
import {
  type CheckedInitializer,
  type Checks,
  FieldRefused,
  INVALID,
  isGuarded,
  type Prepare,
  schemaDefault,
  STORE,
  UNREAD,
  type ValueSource,
} from './checks.js';
import { copySource } from './generated-call.js';
import { argumentsFillSource } from './generated-store.js';
import { findOverrides } from './overrides.js';

const BLOCKED: PropertyDescriptor = {
  get() {
    throw new FieldRefused();
  },
  configurable: true,
};

/** For the error of a construction: its class, and its issues as they were collected. */
export const refusals = /* @__PURE__ */ new WeakMap<object, [type: unknown, issues: RawIssue[]]>();

function isRepeatable({ entry, datatype }: Checks): boolean {
  try {
    return !entry.convert && !entry.onSet && !findVariant(datatype, 'schema');
  } catch {
    // A `() => T` is not ready.
    return false;
  }
}

export function createInitializer(
  blueprint: Blueprint,
  all: readonly Checks[],
): CheckedInitializer {
  const { fields, names, keys: properties, storage } = blueprint;
  const accessors = fields.map((entry, index) =>
    entry.lazy || entry.derive || (!isImmutable(blueprint) && isGuarded(entry))
      ? accessorFor(all[index]!, index, storage.tuple)
      : undefined,
  );
  const hasStore = fields.some((entry, index) => accessors[index] && !entry.derive);
  const validated = [...all.keys()].filter((index) => all[index]!.validate);
  const notified = [...all.keys()].filter((index) => all[index]!.onSet);

  const isWatched = all.some((checks) => checks.readsSelf || checks.onSet);

  const overridesIn = memoize((prototype: Value) => findOverrides(blueprint, all, prototype));

  const isDirect = (target: Class): boolean =>
    isBuiltDirectly(target) && !overridesIn(target.prototype);

  function block(self: Value, index: number): void {
    if (isWatched) Object.defineProperty(self, names[index]!, BLOCKED);
  }

  function fill(
    self: Value,
    values: unknown[],
    source: ValueSource,
    context: Context,
    known: number,
  ): void {
    // Where no record can come of it, only a callback could miss the fields.
    const stores = isWatched || context.issues.length === known;
    const overrides = stores && overridesIn(Object.getPrototypeOf(self));
    const keepsStore = stores && (hasStore || (overrides && overrides.some(Boolean)));
    if (keepsStore)
      Object.defineProperty(self, STORE, { value: names.map(() => UNREAD), writable: true });
    for (let index = 0; index < names.length; index++) {
      const value = (values[index] = source.prepare(index, values[index], self, context));
      if (value === INVALID) block(self, index);
      if (value === INVALID || !stores) continue;
      // The store is read again, since a factory that reads a lazy field replaces the store.
      if (keepsStore) (self[STORE] as unknown[])[index] = value;
      const accessor = (overrides && overrides[index]?.usual) || accessors[index];
      if (accessor) Object.defineProperty(self, properties[index]!, accessor);
      // An assignment would leave a parent's property of that name enumerable.
      else if (fields[index]!.hidden && !storage.tuple) defineMember(self, names[index]!, value);
      else self[properties[index]!] = value;
    }
    const { keys, checkMore } = source;
    const isStored = (index: number): boolean =>
      values[index] !== UNREAD && values[index] !== INVALID;
    for (const index of validated)
      if (isStored(index)) all[index]!.validate!(values[index], self, context, keys[index]!);
    checkMore?.(self, values, context, known);
    for (const index of notified) {
      if (isStored(index) && context.issues.length === known)
        all[index]!.onSet!(values[index], self, context, keys[index]!);
    }
    if (context.issues.length > known) return;
    // What a callback has assigned is no change by the class.
    for (let index = 0; isWatched && index < names.length; index++)
      if (values[index] !== UNREAD) values[index] = self[properties[index]!];
    if (overrides) for (const override of overrides) override?.install(self);
  }

  function refuse(self: Value, context: Context, known?: number): never {
    const issues = context.issues.slice(known);
    const error = invalid(className(self.constructor), issues);
    refusals.set(error, [self.constructor, issues]);
    throw GENERATES_CODE ? keepingRoom(blueprint, self, error) : error;
  }

  function initialize(self: Value, values: unknown[], kept?: unknown[]): void {
    const context: Context = { issues: [] };
    const prepare: Prepare = (index, given) =>
      kept && equals(kept[index], given)
        ? given
        : all[index]!.prepare(given, self, context, names[index]!);
    fill(self, values, { keys: names, prepare }, context, 0);
    if (context.issues.length) refuse(self, context);
  }

  const initializer: CheckedInitializer = {
    isDirect,
    ...{ all, accessors, hasStore, refuse, overridesIn, block, fill, initialize },
    fillsIn: (index) => !fields[index]!.optional && schemaDefault(all[index]!)?.value !== undefined,
    isRepeatable: () => all.every(isRepeatable),
    copySource: (...args) => GENERATES_CODE && copySource(initializer, ...args),
    sourceFor: (...args) =>
      GENERATES_CODE ? argumentsFillSource(blueprint, initializer, ...args) : '',
  };
  return initializer;
}
