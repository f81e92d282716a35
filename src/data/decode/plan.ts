import { type Shape, shapeOfClass } from '../../core/class/shape.js';
import type { Class, Value } from '../../core/value/protocol.js';
import {
  type CheckedInitializer,
  type CheckedShape,
  type Checks,
  checksOf,
  NO_KEY,
  type ValueSource,
} from '../checks/checks.js';
import { createInitializer } from '../checks/initializer.js';
import type { Key } from '../datatype/datatype.js';
import type { Context } from '../issues/context.js';
import type { FieldDecoder } from './field-decoder.js';
import type { KeyTable, Notation } from './notation.js';

/** How data in one notation becomes a record of one class. `decodeRecord` walks it; generated code unrolls it. */
export interface Plan extends ValueSource {
  readonly target: Class;
  readonly shape: Shape;
  readonly notation: Notation;
  readonly fields: readonly FieldDecoder[];
  readonly table: KeyTable;
  /** The index of the field that gets the keys that are not in the table. */
  readonly rest: number | undefined;
  readonly initializer: CheckedInitializer;
  /** Whether none of the user's code takes part in construction. */
  readonly isDirect: boolean;
  /** For a PATCH: more checks, of the fields that are not `MISSING` in `decoded`. */
  readonly checkNamed?:
    | ((
        decoded: unknown[],
        before: unknown[],
        self: Value,
        values: unknown[],
        context: Context,
        known: number,
      ) => void)
    | undefined;
}

/** Data may give the fields that `isOffered` passes; by default, all. */
export function createPlan(
  target: Class,
  notation: Notation,
  decoderFor: (checks: Checks, index: number) => FieldDecoder,
  isOffered: (name: string) => boolean = () => true,
): Plan {
  const shape: CheckedShape = shapeOfClass(target)!;
  const all = checksOf(shape);
  const fields = all.map(decoderFor);
  const keys = fields.map(({ key }) => key);
  const offered = [...keys.keys()].filter((index) => isOffered(shape.names[index]!));
  const rest = offered.find((index) => keys[index] === NO_KEY);
  const initializer =
    (shape.checks && (shape.initializer as CheckedInitializer | undefined)) ??
    createInitializer(shape, all);
  return {
    target,
    shape,
    notation,
    fields,
    keys,
    table: new Map(
      offered.flatMap((index) => (index === rest ? [] : [[keys[index] as Key, index]])),
    ),
    rest,
    prepare: (index, decoded, self, context) => fields[index]!.prepare(decoded, self, context),
    initializer,
    isDirect: initializer.isDirect(target),
  };
}
