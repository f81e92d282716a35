// The parts of Standard Schema, version 1 (https://standardschema.dev), that the library relies on.
import type { Mistake } from './markers.js';
import type { AnySlot } from './slot.js';

/** One issue, as a schema reports it. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a schema's `validate` gives. */
export type StandardResult<Output, Each = StandardIssue> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Each[] };

/** A JSON Schema document, or a part of one. */
export type JsonSchema = Record<string, unknown>;

/** The second argument of `validate`. A record class takes `unknown` and `coerce` from it. */
export interface StandardOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** What our own issues have beside the standard's members. */
type Coded = { readonly code?: string; readonly params?: { readonly [name: string]: any } };

type ToJsonSchema = (options: StandardOptions & { readonly target: string }) => JsonSchema;

/** The `~standard` property of a record class. */
export interface StandardProps<Output, Input = unknown> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
    options?: StandardOptions,
  ) => StandardResult<Output, StandardIssue & Coded>;
  readonly jsonSchema: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

type Untyped<Each extends AnySlot> = Each extends unknown
  ? 'tag' extends Each['flags']
    ? never
    : Each extends { types: { given: infer Given } }
      ? ('type' | 'derive') & Given extends never
        ? Each['name']
        : never
      : Each['name']
  : never;

/** `Props`, if each of these fields has a type at run time. Otherwise no library takes it, though it is still a field's type. */
export type Validating<Each extends AnySlot, Props, Name = Untyped<Each>> = [Name] extends [never]
  ? Props
  : Omit<Props, 'version'> & {
      readonly version: Mistake<`a validator needs field(T) for ${Name & string}`>;
    };

/** A schema from Zod, Valibot, ArkType or any other library that follows the standard. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}
