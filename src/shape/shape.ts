import type { Decode } from '../datatype/datatype.js';
import type { Dialect } from '../datatype/dialect.js';
import type { SealerOptions } from '../static-types/sealer.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import { cut, misuse, quote } from '../value/errors.js';
import type { Class, Comparison, Dict, Printing, Value } from '../value/protocol.js';
import type { Checks, Initializer } from './checks.js';
import { createMailbox, type Claim, type Finish, type Mailbox } from './claim.js';
import type { DataForm } from './data-form.js';
import { ENGINE, isFieldOptions, isPositional, type Entry } from './entry.js';

/** On a record class's prototype: its `Shape`. */
export const SHAPE = Symbol.for('fieldchain.shape');

/** Makes an instance for `target`, the class after `new`, where a parent has a part in that. */
export type Build = (target: Class, values: unknown[], finish: Finish, claim?: Claim) => Value;

/** The record that is to be built. */
export interface Request {
  readonly shape: Shape;
  readonly target: Class;
  /** Each field's value, or `MISSING` for its old value or else its default. */
  readonly changes: readonly unknown[];
  /** The old values, for a copy or a PATCH. */
  readonly before?: readonly unknown[] | undefined;
  /** Stores the values that arrive, where that is not as for any other call. */
  readonly finish?: Finish | undefined;
  /** Set for data, which what the user's constructor throws is an issue of. */
  readonly isData?: boolean;
}

/** Turns a record into one level of data. */
export type Encoder = (record: Value) => Dict;

/** How a class with options is written. */
export interface Encoding {
  /** Whether its data has other properties or values than its instances. */
  readonly differs: boolean;
  readonly encode: Encoder;
  /** The field behind a key of the data. */
  nameAt(key: string): string | undefined;
  /** Whether the data at a key is made anew each time that the record is written. */
  isCopy(record: Value, key: string, data: unknown): boolean;
}

/** How a class with options takes keywords. */
export interface KeywordRules {
  /** Why a field cannot be given by keyword, if it cannot. */
  problemWith(entry: Entry): string | false;
  /** What to do about too many positional arguments, where that is not to remove them. */
  readonly fixForExtra: string | undefined;
  /** Adds the keyword-only values to the positional arguments. */
  complete(args: unknown[], values: unknown[]): unknown[];
}

/** A class's supplied methods, and the fields that they cover. */
export interface Behaviour {
  readonly methods: Dict;
  readonly comparison: Comparison | undefined;
  /** The compared fields, for a fast path; none if any has a key function. */
  readonly comparedAsIs: readonly Entry[];
  readonly printing: Printing;
}

/** The code behind field options. It arrives with `field()`, so a class without any ships none. */
export interface Engine {
  /** Refuses options that mean nothing on this shape, and sets its `checks` and `initializer`. */
  prepare(shape: Shape): void;
  /** What is wrong with a field that has got `field()` and something else. */
  notAlone(name: string): string;
  /** The end of the error for a required field after an `optional` one. */
  readonly follows: string;
  decoderOf(type: Class): Decode;
  describe(type: Class, target: string, io: Dialect['io']): JsonSchema;
  /** For a generated constructor: the source that checks and stores. It adds what that names to `scope`. */
  store(shape: Shape, self: string, scope: Dict): string | undefined;
  encodeField(checks: Checks, value: unknown): unknown;
  encoder(shape: Shape, general: Encoder): Encoder | undefined;
}

/** How instances hold their fields. */
export interface Storage {
  /** Set if instances hold their fields by index, and not by name. */
  tuple?: boolean | undefined;
  /** How a tuple is read from an array. */
  arrayForm?: DataForm;
  /** What to add to the error for a call with these arguments. */
  hintFor?: (args: ArrayLike<unknown>, fields: readonly Entry[]) => string | false;
  /** Runs once the fields are stored. */
  lock?: ((self: Value) => unknown) | undefined;
  /** Adds to the prototype of each class that is stored this way. */
  decorate?: ((prototype: Value, fields: readonly Entry[], label: string) => void) | undefined;
  /** Puts the fields' JSON Schemas together, where they do not make an object. */
  describe?: (
    fields: readonly Entry[],
    describeField: (entry: Entry) => [schema: JsonSchema, isRequired: boolean],
    dialect: Dialect,
  ) => JsonSchema;
}

/** The fields that each behaviour covers, where that is not all of them. */
export interface Coverage {
  compared?: readonly Entry[] | undefined;
  printed?: readonly Entry[] | undefined;
  converted?: readonly Entry[] | undefined;
}

/** All that is known of a record class. Nothing in it changes once the class is defined. */
export interface Shape {
  readonly fields: readonly Entry[];
  readonly names: readonly string[];
  readonly indexes: ReadonlyMap<string, number>;
  /** The index of the field for each positional argument. */
  readonly positional: readonly number[];
  readonly options: SealerOptions;
  readonly storage: Storage;
  readonly coverage: Coverage;
  /** What errors in the definition call it. */
  readonly label: string;
  readonly mailbox: Mailbox;
  /** As a constructor's argument, it asks for an instance whose fields the caller will store. */
  readonly blank: object;
  readonly engine: Engine | undefined;
  checks?: readonly Checks[];
  initializer?: Initializer;
  /** Set where there are checks: `rebuild`, but quicker for a class with no constructor of its own. */
  rebuild?: (request: Request) => Value;
  /** These four are unset for a class with no options. */
  behaviour?: Behaviour;
  encoding?: Encoding;
  keywordRules?: KeywordRules;
  describe?: (dialect: Dialect) => JsonSchema;
  parent?: Class;
  /** Without it, the constructor's own `this` is the instance. */
  build?: Build;
  /** Sees the arguments of each call that has no claim, and may throw. */
  screen?: (target: Class, args: ArrayLike<unknown>) => void;
  /** Set where there is no constructor to take data. */
  refuseData?: (target: Class) => never;
  /** Set for a mixin, which binds no arguments. It gives them as they are, for its parent. */
  passOn?: (target: Class, args: ArrayLike<unknown>, claim: Claim | undefined) => unknown[];
  /** Told of the prototype of each class that extends the chain itself, at its first instance. */
  onSubclass?: (prototype: Value) => void;
  /** Adds the getters that the sealer's options ask for, except those for which `yields` is true. */
  addGetters?: (prototype: Value, yields?: (key: PropertyKey) => boolean) => void;
  /** Set by `autoclass`: the user's constructor makes the instance and calls `assignFields`. */
  adopted?: boolean;
  /** Set by `mix`: whether its constructor runs those of its parts. */
  runsParts?: boolean;
  /** Whether a parent's or a part's constructor may be the user's. */
  runsUserCode?: () => boolean;
  /** Set by `extend`: how many leading fields an ancestor's constructor may change. */
  trusted?: number;
}

/** The shape of a record; `undefined` for any other value. Read through a deep Proxy, it would be wrapped. */
export const shapeOf = (value: unknown): Shape | undefined =>
  (value as Dict | undefined)?.[SHAPE] ? Object.getPrototypeOf(value)[SHAPE] : undefined;

/** The shape of a record class, or of a chain, which this seals. */
export const shapeOfClass = (type: unknown): Shape | undefined =>
  typeof type === 'function' ? (type.prototype?.[SHAPE] as Shape | undefined) : undefined;

/** The shape that was sealed at exactly this prototype. */
export const ownShape = (level: Value): Shape | undefined =>
  Object.hasOwn(level, SHAPE) ? (level[SHAPE] as Shape) : undefined;

/** Names a chain in an error. Defaults are left out, since one may be a secret. */
export const labelOf = (options: SealerOptions, fields: readonly Entry[]): string =>
  cut([options.name ?? 'Fields', ...fields.map((entry) => entry.name)].join('.'), 100);

/** The shape of exactly these fields, once it is sure that a constructor can take them. */
export function plainShape(
  fields: readonly Entry[],
  options: SealerOptions = {},
  storage: Storage = {},
  coverage: Coverage = {},
): Shape {
  const label = labelOf(options, fields);
  const engine = fields.find(isFieldOptions)?.[ENGINE] as Engine | undefined;
  const positional: number[] = [];
  fields.forEach((entry, index) => {
    if (!isPositional(entry)) return;
    const before = fields[positional.at(-1)!];
    if (entry.required && before && !before.required) {
      throw misuse(
        label,
        `required field ${quote(entry.name)} follows ${quote(before.name)}, which ` +
          (before.optional
            ? engine!.follows
            : 'has a default. Move it earlier, give it a default, or make it kwOnly.'),
      );
    }
    positional.push(index);
  });
  const shape: Shape = {
    fields,
    names: fields.map((entry) => entry.name),
    indexes: new Map(fields.map((entry, index) => [entry.name, index])),
    positional,
    options,
    storage,
    coverage,
    label,
    mailbox: createMailbox(),
    blank: {},
    engine,
  };
  engine?.prepare(shape);
  return shape;
}

/** Whether every field is positional, and also a keyword. */
export const takesAllForms = ({ options, fields, positional }: Shape): boolean =>
  !options.positionalOnly && options.initializer !== false && positional.length === fields.length;

export const valuesOf = (shape: Shape, record: Value): unknown[] =>
  shape.names.map((name) => record[name]);
