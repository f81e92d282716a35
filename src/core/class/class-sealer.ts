// From a shape to its class.
import type { SealerOptions } from '../../static-types/sealer.js';
import { fastConstructor, fastMethods } from '../fast/paths.js';
import { hashMemo } from '../value/hash-memo.js';
import {
  type Class,
  COMPARISON,
  defineMember,
  type Dict,
  PRINTING,
  supply,
  type Value,
} from '../value/protocol.js';
import { blueprintOf, type Entry } from './blueprint.js';
import { isNative } from './class-source.js';
import { construct } from './construct.js';
import { refuseSharedDefaults } from './defaults.js';
import { makeCallable } from './es5.js';
import { jsonOf } from './json.js';
import { plainFeatures } from './methods.js';
import {
  type Build,
  type Inheritance,
  type Origin,
  pluginFeatures,
  SHAPE,
  type Shape,
  shapeFrom,
  shapeOfClass,
  type Yields,
} from './shape.js';
import { isBuiltDirectly, signatureOf, userClassesOf } from './user-code.js';

/** Makes a prototype that of a record of `shape`. */
export function addMethods(prototype: Value, shape: Shape, yields?: Yields): void {
  refuseSharedDefaults(shape);
  const { behaviour } = shape;
  const methods: Dict = {
    toJSON(this: Value, key?: string) {
      return jsonOf(this, key);
    },
    ...behaviour.methods,
  };
  const fast = fastMethods(methods, prototype, shape);
  for (const key of Reflect.ownKeys(methods)) {
    if (!yields?.(key)) supply(prototype, key, fast?.[key] ?? methods[key]);
  }
  behaviour.addGetters?.(prototype, yields);
  defineMember(prototype, SHAPE, shape);
  defineMember(prototype, COMPARISON, behaviour.comparison);
  defineMember(prototype, PRINTING, behaviour.printing);
  // Lets Immer's `produce` draft a record instead of changing it in place.
  defineMember(prototype, Symbol.for('immer-draftable'), true);
  shape.storage.decorate?.(prototype, shape.fields, shape.label);
}

const rootConstructor = (shape: Shape): Class =>
  class {
    constructor(...args: unknown[]) {
      if (args[0] !== shape.blank)
        return construct(shape, new.target as Class, this as unknown as Value, args);
    }
  } as Class;

function derivedConstructor(shape: Shape): Class {
  const { parent } = shape.inheritance!;
  const blank = shapeOfClass(parent)?.blank;
  // The class is derived so that it makes no instance beside the parent's. V8 would give each a layout of its own.
  return class extends parent {
    constructor(...args: unknown[]) {
      // `inheritance.build` calls the parent.
      if (args[0] !== shape.blank) return construct(shape, new.target as Class, undefined, args);
      if (blank) super(blank);
      else super();
    }
  };
}

function complete(type: Class, shape: Shape, yields?: Yields): Class {
  Object.defineProperty(type, 'name', { value: 'FieldsBase' });
  addMethods(type.prototype, shape, yields);
  makeCallable(type);
  return type;
}

/** Turns a shape into its base class. */
export const defineClass = (shape: Shape): Class =>
  complete(fastConstructor(shape) ?? rootConstructor(shape), shape);

/** `defineClass` for a shape with an inheritance. `fast` is the class, if a fast path could make one. */
export function defineChildClass(shape: Shape, fast?: Class, yields?: Yields): Class {
  const type = complete(fast ?? derivedConstructor(shape), shape, yields);
  disownValueOf(type.prototype);
  return type;
}

/** A built-in parent's `valueOf`, such as a Date's, does not make a record a number. */
export function disownValueOf(prototype: Value): void {
  const { valueOf } = prototype;
  if (valueOf !== Object.prototype.valueOf && isNative(valueOf))
    supply(prototype, 'valueOf', function (this: Value) {
      return valueOf.call(this);
    });
}

/** `runs` says whose constructors have a part in storing the fields, and `records` which of those are record classes. */
export function inheritFrom(
  parent: Class,
  runs: 'parent' | 'parts' | 'nothing',
  build: Build,
  records: readonly Class[] = [],
): Origin {
  const inheritance: Inheritance = {
    parent,
    isOrdinary: runs === 'nothing',
    isDirect: runs === 'parent' ? isBuiltDirectly(parent) : runs === 'nothing',
    userClasses: records.flatMap(userClassesOf),
    normalizes() {
      const flags = records.flatMap((type) => signatureOf(type).normalizes ?? []);
      return flags.length ? flags.every(Boolean) : undefined;
    },
    // If the parent is skipped, the claimant has the instance from elsewhere.
    build: (target, values, finish, handover) =>
      handover?.skipped?.includes(parent.prototype)
        ? finish(undefined!, values)
        : build(target, values, finish, handover),
  };
  return { inheritance, mayChange: records.some((type) => shapeOfClass(type)!.mayChange) };
}

/** The shape of fields under no sealer options. */
export function plainShape(fields: readonly Entry[]): Shape {
  const blueprint = blueprintOf(fields);
  return shapeFrom(blueprint, pluginFeatures(blueprint) ?? plainFeatures(blueprint));
}

/** The sealer behind `Fields`: `classSealer` with no options, and none of their code. */
export const sealPlainClass = (fields: readonly Entry[]): Class => defineClass(plainShape(fields));

/** The sealer behind `FrozenFields`, which likewise brings no code for other options. */
export function sealFrozenClass(fields: readonly Entry[], options: SealerOptions): Class {
  const blueprint = blueprintOf(fields, options, { lock: Object.freeze });
  const features = pluginFeatures(blueprint) ?? plainFeatures(blueprint, hashMemo);
  return defineClass(shapeFrom(blueprint, features));
}
