import type { Class, Comparison, Dict, Printing, Value } from '../value/protocol.js';
import { isFieldOptions, PLUGIN, type Blueprint, type Entry } from './blueprint.js';
import type { Finish, Handover } from './claim.js';

/** On a record class's prototype: its `Shape`. */
export const SHAPE = Symbol.for('fieldchain.shape');

/** A class's supplied methods, and the fields that they cover. */
export interface Behaviour {
  readonly methods: Dict;
  readonly comparison: Comparison | undefined;
  readonly compared: readonly Entry[];
  readonly printing: Printing;
  /** Adds the accessors that the options ask for. */
  readonly addGetters?: ((prototype: Value, yields?: Yields) => void) | undefined;
}

/** Whether a supplied member gives way to one that the class has already. */
export type Yields = (key: PropertyKey) => boolean;

/** How a class with options takes keywords. */
export interface KeywordRules {
  /** Why a field cannot be given by keyword, if it cannot. */
  problemWith(entry: Entry): string | false;
  /** What to do about a key that is no field. */
  fixFor(key: string): string;
  /** What to do about too many positional arguments, where that is not to remove them. */
  readonly fixForExtra: string | undefined;
  /** Set if there are keyword-only fields: the last argument, which gives those. */
  readonly pack: ((keywords: Dict) => unknown) | undefined;
}

/** Turns a record into one level of data. */
export type Encoder = (record: Value) => Dict;

/** How a class with options is written. */
export interface Encoding {
  /** Whether its data has other properties or values than its instances. */
  readonly differs: boolean;
  readonly encode: Encoder;
  /** Throws if a field that is written as it is could not be read back. */
  readonly vet: ((record: Value) => void) | undefined;
  /** The field behind a key of the data. */
  nameAt(key: string): string | undefined;
  /** Whether the data at a key is made anew each time that the record is written. */
  isCopy(record: Value, key: string, data: unknown): boolean;
}

/** Stores the fields of a class with checks or factories. */
export interface Initializer {
  /** It throws if a value is refused, and leaves in `values` what it has stored. Those that are `kept` need no step. */
  initialize(self: Value, values: unknown[], kept?: unknown[]): void;
  /** The source of `initialize`. It adds what that names to `scope`. */
  sourceFor(self: string, scope: Dict): string;
  /** The source that builds a copy of `self`, where the fields' variables have the changes or `MISSING`. */
  copySource(type: Class, scope: Dict): string | false;
  /** Whether a class has accessors of its own over fields, which only `initialize` puts in force. */
  overridesIn(prototype: Value): unknown;
  /** Whether the user's code has no part in making an instance. */
  isDirect(target: Class): boolean;
  /** Whether a field's type has a default of its own. */
  fillsIn(index: number): boolean;
  /** Whether it would store its own results unchanged, and nothing else. */
  isRepeatable(): boolean;
}

/** What a class does with its fields. One with no options has only a behaviour. */
export interface Features {
  readonly behaviour: Behaviour;
  readonly keywordRules?: KeywordRules;
  readonly encoding?: Encoding;
  readonly initializer?: Initializer | undefined;
}

/** The code behind field options. It arrives with `field()`, so a bundle without that has none of it. */
export interface Plugin {
  /** It throws for options that mean nothing on this blueprint. */
  featuresOf(blueprint: Blueprint): Features;
}

/** Makes an instance for `target`, the class after `new`, where a parent has a part in that. */
export type Build = (
  target: Class,
  values: unknown[],
  finish: Finish,
  handover?: Handover,
) => Value;

/** The parent of a sealed class, and its part in making an instance. */
export interface Inheritance {
  readonly parent: Class;
  /** Whether it only makes the instance, and has no part in storing the fields. */
  readonly isOrdinary: boolean;
  /** Whether it can make a blank instance with no code of the user's that would see the fields. */
  readonly isDirect: boolean;
  /** The user's classes among the records whose constructors it runs. */
  readonly userClasses: Class[];
  /** Whether all of those records that have a constructor normalize; unset if none has. */
  normalizes(): boolean | undefined;
  /** A fast path may put its own in front. */
  build: Build;
}

/** Where instances come from. By default, the sealed class's constructor makes them. */
export interface Origin {
  readonly inheritance?: Inheritance;
  /** Set by `autoclass`: the user's constructor makes the instance and calls `assignFields`. */
  readonly isAdopted?: boolean;
  /** Whether that constructor, here or in a parent, may do more with its arguments than pass them on. */
  readonly mayChange?: boolean;
  /** Set for a mixin, which binds no arguments. It gives them as they are, for its parent. */
  readonly passOn?: (target: Class, args: ArrayLike<unknown>, isClaimed?: boolean) => unknown[];
}

/**
 * All that is known of a record class. It is put together once, and then only read. It is not frozen,
 * because a store's Proxy may mark whatever is read through it.
 */
export interface Shape extends Blueprint, Features, Origin {}

/** After a spread, V8 would give each shape a layout of its own, and so slow all code that classes share. */
export const shapeFrom = (blueprint: Blueprint, features: Features, origin?: Origin): Shape =>
  Object.assign({}, blueprint, features, origin);

/** The features that the plugin of any field gives a blueprint. */
export const pluginFeatures = (blueprint: Blueprint): Features | undefined =>
  (blueprint.fields.find(isFieldOptions)?.[PLUGIN] as Plugin | undefined)?.featuresOf(blueprint);

/** The shape of a record; `undefined` for any other value. Read through a deep Proxy, it would be wrapped. */
export const shapeOf = (value: unknown): Shape | undefined =>
  (value as Dict | undefined)?.[SHAPE] ? Object.getPrototypeOf(value)[SHAPE] : undefined;

/** The shape of a record class, or of a chain, which this seals. */
export const shapeOfClass = (type: unknown): Shape | undefined =>
  typeof type === 'function' ? (type.prototype?.[SHAPE] as Shape | undefined) : undefined;

/** The shape that was sealed at exactly this prototype. */
export const ownShape = (level: Value): Shape | undefined =>
  Object.hasOwn(level, SHAPE) ? (level[SHAPE] as Shape) : undefined;
