import type { Blueprint } from '../../core/class/blueprint.js';
import type { IsPrepared } from '../../core/class/shape.js';
import { isBuiltDirectly } from '../../core/class/user-code.js';
import { keepingRoom } from '../../core/fast/constructor.js';
import { GENERATES_CODE } from '../../core/fast/paths.js';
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
  schemaDefault,
  STORE,
  UNREAD,
  type ValueSource,
} from './checks.js';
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
  const { fields, names, storage } = blueprint;
  const accessors = fields.map((entry, index) =>
    entry.lazy || entry.derive || (!isImmutable(blueprint) && isGuarded(entry))
      ? accessorFor(all[index]!, index, storage.tuple)
      : undefined,
  );
  const hasStore = fields.some((entry, index) => accessors[index] && !entry.derive);
  const properties = storage.tuple ? [...names.keys()] : names;
  const validated = [...all.keys()].filter((index) => all[index]!.validate);
  const notified = [...all.keys()].filter((index) => all[index]!.onSet);

  const isWatched = all.some((checks) => checks.readsSelf || checks.onSet);

  const overridesIn = memoize((prototype: Value) => findOverrides(blueprint, all, prototype));

  const isDirect = (target: Class): boolean =>
    isBuiltDirectly(target) && !overridesIn(target.prototype);

  function block(self: Value, index: number): void {
    if (isWatched) Object.defineProperty(self, names[index]!, BLOCKED);
  }

  function validate(
    self: Value,
    values: unknown[],
    { keys, checkMore }: ValueSource,
    context: Context,
    known: number,
  ): void {
    for (const index of validated) {
      const value = values[index];
      if (value !== UNREAD && value !== INVALID)
        all[index]!.validate!(value, self, context, keys[index]!);
    }
    checkMore?.(self, values, context, known);
    for (const index of notified) {
      const value = values[index];
      if (value !== UNREAD && value !== INVALID && context.issues.length === known)
        all[index]!.onSet!(value, self, context, keys[index]!);
    }
  }

  function fill(
    self: Value,
    values: unknown[],
    source: ValueSource,
    context: Context,
    known: number,
  ): void {
    const overrides = overridesIn(Object.getPrototypeOf(self));
    const keepsStore = hasStore || (overrides && overrides.some(Boolean));
    if (keepsStore)
      Object.defineProperty(self, STORE, { value: names.map(() => UNREAD), writable: true });
    for (let index = 0; index < names.length; index++) {
      const value = (values[index] = source.prepare(index, values[index], self, context));
      if (value === INVALID) {
        block(self, index);
        continue;
      }
      // The store is read again, since a factory that reads a lazy field replaces the store.
      if (keepsStore) (self[STORE] as unknown[])[index] = value;
      const accessor = (overrides && overrides[index]?.usual) || accessors[index];
      if (accessor) Object.defineProperty(self, properties[index]!, accessor);
      // An assignment would leave a parent's property of that name enumerable.
      else if (fields[index]!.hidden && !storage.tuple) defineMember(self, names[index]!, value);
      else self[properties[index]!] = value;
    }
    validate(self, values, source, context, known);
    if (context.issues.length > known) return;
    // What a callback has assigned is no change by the class.
    for (let index = 0; isWatched && index < names.length; index++)
      if (values[index] !== UNREAD) values[index] = self[properties[index]!];
    if (overrides) for (const override of overrides) override?.install(self);
  }

  const asArguments: ValueSource = {
    keys: names,
    prepare: (index, given, self, context) =>
      all[index]!.prepare(given, self, context, names[index]!),
  };

  function refuse(self: Value, { issues }: Context): never {
    const error = invalid(className(self.constructor), issues);
    refusals.set(error, [self.constructor, issues]);
    throw GENERATES_CODE ? keepingRoom(blueprint, self, error) : error;
  }

  function initialize(self: Value, values: unknown[], isPrepared?: IsPrepared): void {
    const context: Context = { issues: [] };
    const source: ValueSource = isPrepared
      ? {
          keys: names,
          prepare: (index, given) =>
            isPrepared(index, given) ? given : asArguments.prepare(index, given, self, context),
        }
      : asArguments;
    fill(self, values, source, context, 0);
    if (context.issues.length) refuse(self, context);
  }

  const initializer: CheckedInitializer = {
    ...{ all, accessors, hasStore, refuse, overridesIn, block, fill, initialize },
    standIn: (target) => (isWatched ? Object.create(target.prototype) : {}),
    isDirect,
    fillsIn: (index) => !fields[index]!.optional && schemaDefault(all[index]!)?.value !== undefined,
    isRepeatable: () => all.every(isRepeatable),
    sourceFor: (...args) =>
      GENERATES_CODE ? argumentsFillSource(blueprint, initializer, ...args) : '',
  };
  return initializer;
}
