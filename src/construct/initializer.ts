import type { Context } from '../issues/context.js';
import { invalid } from '../issues/validation-error.js';
import { INVALID, UNREAD, type Checks, type Initializer, type Inputs } from '../shape/checks.js';
import { isGuarded } from '../shape/entry.js';
import type { Shape } from '../shape/shape.js';
import { className } from '../value/errors.js';
import type { Value } from '../value/protocol.js';
import { accessorFor, STORE } from './accessor.js';
import { FieldRefused } from './checks.js';

const BLOCKED: PropertyDescriptor = {
  get() {
    throw new FieldRefused();
  },
  configurable: true,
};

function requireValid(self: Value, { issues }: Context): void {
  if (issues.length) throw invalid(className(self.constructor), issues);
}

export function createInitializer(shape: Shape, all: readonly Checks[]): Initializer {
  const { fields, names, storage, options } = shape;
  const isImmutable = storage.tuple || options.frozen;
  const accessors = fields.map((entry, index) =>
    entry.lazy || entry.derive || (!isImmutable && isGuarded(entry))
      ? accessorFor(all[index]!, index)
      : undefined,
  );
  const properties = storage.tuple ? [...names.keys()] : names;
  const needsStore = fields.some((entry, index) => accessors[index] && !entry.derive);
  const validated = [...all.keys()].filter((index) => all[index]!.validate);
  const notified = [...all.keys()].filter((index) => all[index]!.onSet);

  const isWatched = all.some((checks) => checks.readsSelf);

  function block(self: Value, index: number): void {
    if (isWatched) Object.defineProperty(self, names[index]!, BLOCKED);
  }

  function validate(
    self: Value,
    values: unknown[],
    keys: Inputs['keys'],
    context: Context,
    known: number,
  ): void {
    for (const index of validated) {
      const value = values[index];
      if (value !== UNREAD && value !== INVALID)
        all[index]!.validate!(value, self, context, keys[index]!);
    }
    for (const index of notified) {
      const value = values[index];
      if (value !== UNREAD && value !== INVALID && context.issues.length === known)
        all[index]!.onSet!(value, self, context, keys[index]!);
    }
  }

  function fill(
    self: Value,
    values: unknown[],
    { keys, prepare }: Inputs,
    context: Context,
    known: number,
  ): void {
    if (needsStore)
      Object.defineProperty(self, STORE, { value: names.map(() => UNREAD), writable: true });
    for (let index = 0; index < names.length; index++) {
      const value = (values[index] = prepare(index, values[index], self, context));
      if (value === INVALID) {
        block(self, index);
        continue;
      }
      // The store is read again, since a factory that reads a lazy field replaces the store.
      if (needsStore) (self[STORE] as unknown[])[index] = value;
      if (accessors[index]) Object.defineProperty(self, properties[index]!, accessors[index]!);
      else self[properties[index]!] = value;
    }
    validate(self, values, keys, context, known);
  }

  const asArguments: Inputs = {
    keys: names,
    prepare: (index, given, self, context) =>
      all[index]!.prepare(given, self, context, names[index]!),
  };

  function validateStored(self: Value, values: unknown[]): void {
    const context: Context = { issues: [] };
    validate(self, values, names, context, 0);
    requireValid(self, context);
  }

  return {
    accessors,
    block,
    standIn: (target) => (isWatched ? Object.create(target.prototype) : {}),
    fill,
    initialize(self, values, isPrepared) {
      const context: Context = { issues: [] };
      const inputs: Inputs = isPrepared
        ? {
            keys: names,
            prepare: (index, given) =>
              isPrepared(index, given) ? given : asArguments.prepare(index, given, self, context),
          }
        : asArguments;
      fill(self, values, inputs, context, 0);
      requireValid(self, context);
    },
    validate: validated.length || notified.length ? validateStored : undefined,
  };
}
