import type { Builder } from './chain.js';
import type { FieldInfo } from './field-options.js';
import type { HasDefinition, IsClass } from './markers.js';
import type { Plain } from './slot.js';

/** Any class. */
export type AnyClass = abstract new (...args: any) => object;

/** The options of the sealers. */
export interface SealerOptions {
  /** What errors and `String(link)` call the builder. */
  name?: string | undefined;
  /** A class to inherit from. It is constructed without arguments. */
  base?: AnyClass | undefined;
  /** `false` leaves out the constructor. */
  initializer?: boolean | undefined;
  /** `false` leaves out equality, order and hash. */
  comparable?: boolean | undefined;
  /** `false` leaves out printing. */
  printable?: boolean | undefined;
  /** Adds the `asDict` and `asTuple` getters. */
  convertible?: boolean | undefined;
  /** Freezes each instance. */
  frozen?: boolean | undefined;
  /** Takes every field by keyword only. */
  kwOnly?: boolean | undefined;
  /** Takes no keywords, so that a lone plain object is a value. */
  positionalOnly?: boolean | undefined;
  /** Hides the fields whose names start with `_`. */
  publicOnly?: boolean | undefined;
  /** Prints `C({a: 1})`. */
  curly?: boolean | undefined;
  /** Equals, and hashes as, a plain object of its fields. */
  equalsDict?: boolean | undefined;
  /** Lets `mix` join its fields with those of other such classes. */
  inheritable?: boolean | undefined;
}

/** What a sealer returns. Its fields are known only once a chain names them. */
export interface SealedBase<Traits> extends HasDefinition<Traits, []> {
  new (...args: any[]): object;
}

/** The type of `classSealer` and `slotsSealer`. */
export type ClassSealer = (
  fields: readonly FieldInfo[],
  options?: SealerOptions,
) => SealedBase<Plain>;

/** The type of `tupleSealer`. */
export type TupleSealer = (
  fields: readonly FieldInfo[],
  options?: SealerOptions,
) => SealedBase<Plain | 'tuple'>;

type Switched<Options, Value, Traits> = {
  [Option in keyof Traits]: Option extends keyof Options
    ? Options[Option] extends Value
      ? Traits[Option]
      : never
    : never;
}[keyof Traits];

type TraitsUnder<Class, Options> =
  | Exclude<
      Class extends HasDefinition<infer Traits, any> ? Traits : 'init',
      Switched<Options, false, { initializer: 'init'; comparable: 'compare'; printable: 'print' }>
    >
  | Switched<
      Options,
      true,
      {
        convertible: 'convert';
        frozen: 'frozen';
        kwOnly: 'kwOnly';
        positionalOnly: 'positionalOnly';
        publicOnly: 'publicOnly';
      }
    >;

type ParentOf<Class, Options> = Options extends { base: infer Base }
  ? Base
  : IsClass<Class> extends true
    ? Class
    : unknown;

/** The type of `factory`. */
export type Factory = <Class extends AnyClass, const Options extends object = SealerOptions>(
  sealer: (fields: readonly FieldInfo[], options: NoInfer<Options> & SealerOptions) => Class,
  options?: Options & SealerOptions,
) => Builder<TraitsUnder<Class, Options>, ParentOf<Class, Options>>;
