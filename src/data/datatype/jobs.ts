// What each job asks of a datatype. These methods report bad data to the context, and do not throw for
// it. A result counts only if no issue was added.
import type { JsonSchema } from '../../static-types/standard-schema.js';
import type { Context, DecodeContext } from '../issues/context.js';

/** The sorts of JSON value, by which a union tells its members apart. */
export type Sort = 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object';

/** Numbers and times go by value, and the others by how many of these they have. */
export type Measure = 'number' | 'time' | 'character' | 'item' | 'entry' | 'byte';

/** Whether a value is right as it is. A `false` only means that `check` has to decide. */
export type Accepts = (value: unknown) => boolean;

/** Turns data into a value. `base` is the value that a PATCH applies to. */
export type Decode = (
  data: unknown,
  context: DecodeContext,
  depth: number,
  base?: unknown,
) => unknown;

interface ForChecking {
  /** Follows "expected" in a message. */
  readonly expected: string;
  readonly accepts: Accepts;
  /** Checks a value from the program, and returns what to store. */
  check(value: unknown, context: Context, depth: number): unknown;
  /** What `min` and `max` go by; unset if its values have no measure. */
  readonly measure?: Measure | undefined;
  /** For a container: whether a value is one of its kind, whatever is in it. */
  readonly holds?: Accepts | undefined;
}

interface ForDecoding {
  decode: Decode;
  /** The sorts of data that it decodes; none if JSON cannot carry it. Unset if that is not known. */
  readonly sorts?: readonly Sort[] | undefined;
  /** Whether it decodes an object that is not of its `sorts`, such as a driver's Date. */
  readonly alsoReads?: ((data: object, context: DecodeContext) => boolean) | undefined;
  /** Whether `decode` gives back every primitive that `accepts` passes. */
  readonly keepsPrimitives?: boolean | undefined;
  /** Whether blank text is a value, and not the lack of one, under `coerce`. */
  readonly keepsBlank?: boolean | undefined;
  /** Whether a PATCH merges into its values, and does not replace them. */
  readonly merges?: boolean | undefined;
}

/** One entry of a form, on its way down a type. */
export interface FormEntry {
  readonly key: string;
  /** What is left of the key. It is empty, or starts with a dot or a bracket. */
  readonly path: string;
  readonly value: unknown;
  /** Set until the first name is taken off its path. */
  readonly isAtTop?: boolean;
}

/** Makes the data for one value from the entries that lead into it. */
export type ReadForm = (
  entries: FormEntry[],
  context: DecodeContext,
  depth: number,
  base?: unknown,
) => unknown;

export interface ForForms extends Pick<ForDecoding, 'sorts'> {
  /** Set where a form's key may go on into a value, as in `home.city`. */
  readonly readForm?: ReadForm | undefined;
  /** The data that a form means by leaving a key out, as it does for an unticked checkbox. */
  readonly whenUnsent?: (() => unknown) | undefined;
}

interface ForEncoding {
  /** Turns a value into data, where `JSON.stringify` would not do that right by itself. */
  readonly encode?: ((value: unknown) => unknown) | undefined;
  /** For a type with no `encode`: throws if what `JSON.stringify` makes of a value could not be read back. */
  readonly vet?: ((value: unknown) => void) | undefined;
}

/** A subject in one dialect, such as a class's input. It has no name until something needs one. */
export interface Definition {
  readonly wanted: string;
  readonly dialectKey: string;
  readonly isPatch: boolean | undefined;
  name?: string;
  /** Set once it is described. */
  schema?: JsonSchema;
}

/** What to do where one subject is described in several dialects. */
export interface Variants {
  nameFor(definition: Definition, others: Definition[], dialect: Dialect): string;
  /** Takes a definition out of `added` if one of the others says the same, and gives it that one's name. */
  dropIfTwin(
    definition: Definition,
    others: Definition[],
    prefix: string,
    added: Map<string, Definition>,
  ): void;
}

/** Which JSON Schema is being written. */
export interface Dialect {
  readonly target: 'draft-2020-12' | 'draft-07' | 'openapi-3.0';
  readonly io: 'input' | 'output';
  readonly unknown?: 'error' | 'ignore';
  /** Set below a hidden field, whose defaults are part of its value, and by `amongOthers`. */
  readonly omitsDefaults?: boolean;
  /** Set for the input of a PATCH, down to where values are replaced. */
  readonly isPatch?: boolean;
  /** Set for a validator's input, which has no `init: false` fields. */
  readonly isFromClient?: boolean;
  /** Whether a class's input has to have its tags outside a union too. */
  readonly requiresTags?: boolean;
  /** Whether each class gets a name, among OpenAPI's `components`. */
  readonly hasComponents?: boolean;
  /** These two are set by `jsonSchemaOf`, so that a validator ships without them. */
  readonly variants?: Variants;
  readonly withTypeList?: (schemas: JsonSchema[]) => JsonSchema[];
  /** The schema from `describe`; or a reference to it, if it `isNamed` or leads back to `subject`. */
  share(subject: object, name: string, describe: () => JsonSchema, isNamed?: boolean): JsonSchema;
}

interface ForJsonSchema {
  describe(dialect: Dialect): JsonSchema;
}

export interface Jobs extends ForChecking, ForDecoding, ForForms, ForEncoding, ForJsonSchema {}
