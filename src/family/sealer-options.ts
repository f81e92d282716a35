// Sealing under a sealer's options. `Fields` has none, and ships without this file.
import {
  type Blueprint,
  blueprintOf,
  type Coverage,
  type Entry,
  isPositional,
  labelOf,
  type Storage,
} from '../core/class/blueprint.js';
import { defineChildClass, defineClass, inheritFrom } from '../core/class/class-sealer.js';
import { classBodyOf } from '../core/class/class-source.js';
import {
  type Build,
  type Features,
  type Origin,
  type Shape,
  shapeFrom,
  shapeOfClass,
} from '../core/class/shape.js';
import { defineTuple, tupleStorage } from '../core/class/tuple-sealer.js';
import { userClassesOf } from '../core/class/user-code.js';
import { fastBlankConstructor } from '../core/fast/paths.js';
import { className, misuse } from '../core/value/errors.js';
import { type Class, defineMember, type Value } from '../core/value/protocol.js';
import type { SealerOptions } from '../static-types/sealer.js';
import { trimmerOf } from './encoding.js';
import { userMembersOf } from './lineage.js';
import { featuresOf } from './sealer-features.js';

function underOptions(entry: Entry, options: SealerOptions): Entry {
  if (options.kwOnly && isPositional(entry)) entry = { ...entry, kwOnly: true };
  if (options.publicOnly && entry.name[0] === '_' && !entry.hidden)
    entry = { ...entry, hidden: true };
  return Object.freeze(entry);
}

export function blueprintUnder(
  given: readonly Entry[],
  options: SealerOptions,
  storage: Storage,
  coverage: Coverage = {},
): Blueprint {
  const fields = Object.freeze(given.map((entry) => underOptions(entry, options)));
  const covered = Object.entries(coverage).map(([key, entries]) => [
    key,
    (entries as Entry[] | undefined)?.map((entry) => underOptions(entry, options)),
  ]);
  return blueprintOf(fields, options, storage, Object.fromEntries(covered));
}

/**
 * A mixin refuses arguments if it has no class to give them to. A constructor of the user's may pass
 * them up and still store them itself, so such a class is left alone.
 */
function passingOn({ inheritance, isAdopted }: Origin): NonNullable<Origin['passOn']> {
  const isLast = !inheritance || inheritance.isOrdinary;
  return (target, args, isClaimed) => {
    const mayStore = (type: Class): boolean => classBodyOf(type).arity !== undefined;
    if (
      !isLast ||
      isClaimed ||
      !args.length ||
      (!isAdopted && userClassesOf(target).some(mayStore))
    )
      return Array.from(args);
    throw misuse(
      className(target),
      'has no constructor to take arguments. Mix in a constructor, as in mix(BareFields.a, ComparableMixin.a).',
    );
  };
}

/** The shape of a blueprint that may be a mixin's. */
export function shapeUnder(blueprint: Blueprint, features: Features, origin: Origin = {}): Shape {
  const isMixin = blueprint.options.initializer === false;
  return shapeFrom(
    blueprint,
    features,
    isMixin ? { ...origin, passOn: passingOn(origin) } : origin,
  );
}

/** Seals fields that are stored by name. `build` is for a `base` that needs more than to be constructed. */
export function sealRecord(
  fields: readonly Entry[],
  options: SealerOptions = {},
  storage: Storage = {},
  build?: Build,
): Class {
  const locked = options.frozen ? { ...storage, lock: Object.freeze } : storage;
  const blueprint = blueprintUnder(fields, options, locked);
  const features = featuresOf(blueprint);
  const parent = options.base as Class | undefined;
  if (parent === undefined) return defineClass(shapeUnder(blueprint, features));
  if (typeof parent !== 'function' || !parent.prototype || shapeOfClass(parent)) {
    throw misuse(
      blueprint.label,
      `cannot use ${className(parent)} as base. Pass a class, or for a record use extend.`,
    );
  }
  const isMixin = options.initializer === false;
  const runs = build || isMixin ? 'parent' : 'nothing';
  const onParent: Build = (target, values, finish) =>
    finish(Reflect.construct(parent, isMixin ? values : [], target), values);
  const origin = inheritFrom(parent, runs, build ?? onParent);
  const shape = shapeUnder(blueprint, features, origin);
  return defineChildClass(
    shape,
    build ? undefined : fastBlankConstructor(shape),
    userMembersOf(parent),
  );
}

export function sealTuple(
  fields: readonly Entry[],
  options: SealerOptions,
  forData: object,
): Class {
  const unfit = (['base', 'equalsDict'] as const).find((option) => options[option]);
  if (unfit || options.initializer === false) {
    throw misuse(
      labelOf(options, fields),
      `a tuple cannot set '${unfit ?? 'initializer'}'. Use classSealer.`,
    );
  }
  const blueprint = blueprintUnder(fields, options, {
    ...tupleStorage(),
    ...{ trimmerOf },
    ...forData,
  });
  return defineTuple(blueprint, featuresOf(blueprint));
}

function lockWithSlots(self: Value): void {
  for (let type = self.constructor; 'slots' in type; type = Object.getPrototypeOf(type)) {
    const { slots } = type;
    if (Object.hasOwn(type, 'slots')) {
      if (!Array.isArray(slots)) {
        throw misuse(className(type), "slots is not a list. Write static slots = ['cache'].");
      }
      for (const name of slots) if (!Object.hasOwn(self, name)) defineMember(self, name, undefined);
    }
  }
  Object.seal(self);
}

export const sealSlots = (fields: readonly Entry[], options: SealerOptions): Class =>
  sealRecord(fields, options, { lock: lockWithSlots });
