// Hands a record's decoded fields to construction.
import { MISSING } from '../../core/class/blueprint.js';
import { callerOf } from '../../core/class/caller.js';
import type { Finish } from '../../core/class/claim.js';
import { hasStepsToSkip } from '../../core/class/copy.js';
import { rebuild } from '../../core/class/rebuild.js';
import { withChanges } from '../../core/class/request.js';
import type { Shape } from '../../core/class/shape.js';
import { equals } from '../../core/value/equals.js';
import { isMisuse } from '../../core/value/errors.js';
import type { Value } from '../../core/value/protocol.js';
import { INVALID, NO_KEY, type Prepare, type ValueSource } from '../checks/checks.js';
import { refusals } from '../checks/initializer.js';
import { caught, type Context, type DecodeContext, isHalted } from '../issues/context.js';
import { concealAmong } from '../issues/hidden.js';
import { Unconverted } from './converter.js';
import type { FieldDecoder } from './field-decoder.js';
import type { Plan } from './plan.js';

/** Reports what a constructor threw, unless its issues are in the context already. */
export function reportThrown(
  error: unknown,
  context: Context,
  known: number,
  { shape, target, keys }: Plan,
  values: unknown[],
): undefined {
  if (context.issues.length > known && !isMisuse(error)) return;
  const [type, issues] = refusals.get(error as object) ?? [];
  if (type !== target.prototype.constructor) caught(context, error);
  // The constructor has named a field, where the data has its key.
  else
    for (const issue of issues!) {
      const key = keys[shape.indexes.get(issue.keys.at(-1) as string)!] ?? NO_KEY;
      context.issues.push({
        ...issue,
        keys: [...issue.keys.slice(0, -1), ...(key === NO_KEY ? [] : [key])],
      });
    }
  concealAmong(context, known, shape.fields, () => values.map(argumentOf));
}

export const argumentOf = (decoded: unknown): unknown =>
  typeof decoded === 'object' && decoded instanceof Unconverted ? decoded.argument : decoded;

const overlaid = (decoded: unknown[], before: unknown[] | undefined): unknown[] =>
  before ? decoded.map((value, at) => (value === MISSING ? before[at] : value)) : decoded;

/** The depth of an argument, if it is the undecoded data of a field with the type of the one at `index`. */
function depthAsData(
  { shape }: Plan,
  meant: unknown[],
  index: number,
  argument: unknown,
): number | undefined {
  const { type } = shape.fields[index]!;
  const origin = meant.find(
    (value, at) =>
      value instanceof Unconverted &&
      Object.is(value.argument, argument) &&
      shape.fields[at]!.type === type,
  );
  return (origin as Unconverted | undefined)?.depth;
}

const sourceFor = (
  plan: Plan,
  decoded: unknown[],
  before: unknown[] | undefined,
  prepare = plan.prepare,
): ValueSource => ({
  keys: plan.keys,
  prepare,
  checkMore: plan.checkNamed?.bind(undefined, decoded, before!),
});

/**
 * Gives what to store for an argument that has reached `super()`, where `meant` has the decoded fields. What the
 * user's constructor changes is an argument like any other, unless it is another field's data.
 */
export function prepareArrival(
  plan: Plan,
  field: FieldDecoder,
  index: number,
  arrived: unknown,
  self: Value,
  context: DecodeContext,
  meant: unknown[],
): unknown {
  const value = meant[index];
  if (value instanceof Unconverted) {
    const isSame = Object.is(arrived, value.argument);
    return field.prepare(isSame ? value : field.replace(value, arrived, context), self, context);
  }
  if (value !== MISSING && equals(value, arrived)) return arrived;
  const depth = arrived === undefined ? undefined : depthAsData(plan, meant, index, arrived);
  return depth === undefined
    ? field.checks.prepare(arrived, self, context, field.key)
    : field.prepare(field.decode(arrived, context, depth), self, context);
}

/** A class from `autoclass` that assigns its own fields has stored what was still to be converted. Its storage brings this. */
export function convertLate(
  { names, isAdopted }: Shape,
  decoded: unknown[],
  record: Value,
  prepare: Prepare,
  context: Context,
): void {
  for (const [at, name] of isAdopted ? names.entries() : []) {
    const value =
      decoded[at] instanceof Unconverted ? prepare(at, record[name], record, context) : INVALID;
    if (value !== INVALID && !Object.is(value, record[name])) record[name] = value;
  }
}

function throughConstructor(
  plan: Plan,
  decoded: unknown[],
  context: DecodeContext,
  before?: unknown[],
): Value {
  const { shape, target } = plan;
  const known = context.issues.length;
  const meant = overlaid(decoded, before);
  const prepare: Prepare = (index, arrived, self) =>
    prepareArrival(plan, plan.fields[index]!, index, arrived, self, context, meant);
  let isFilled = false;
  const finish: Finish = (self, arrived) => {
    isFilled = true;
    plan.initializer.fill(self, arrived, sourceFor(plan, decoded, before, prepare), context, known);
    // The rest of the user's constructor must not run on a record that is not valid.
    if (context.issues.length > known) plan.initializer.refuse(self, context, known);
    shape.storage.lock?.(self);
    return self;
  };
  const record = rebuild(callerOf(target), {
    given: withChanges(shape, before, decoded.map(argumentOf)),
    isChange: !!before,
    finish: plan.checkNamed || hasStepsToSkip(shape, before) ? finish : undefined,
  });
  if (!isFilled)
    (shape.storage as { convertLate?: typeof convertLate }).convertLate?.(
      shape,
      decoded,
      record,
      prepare,
      context,
    );
  return record;
}

/** Builds the record, or reports why not. The context had `known` issues before this record's. */
export function buildRecord(
  plan: Plan,
  decoded: unknown[],
  context: DecodeContext,
  known: number,
  before?: unknown[],
): Value | undefined {
  const { shape, target, initializer, isDirect } = plan;
  const { issues } = context;
  const isDecoded = issues.length === known;
  if (!isDecoded && (isHalted(context) || !shape.initializer)) return undefined;
  try {
    if (isDecoded && !isDirect) return throughConstructor(plan, decoded, context, before);
    // If no record can come of it, a stand-in still lets the other fields' issues join the same error.
    const self: Value = isDecoded ? new target(shape.blank) : Object.create(target.prototype);
    initializer.fill(
      self,
      overlaid(decoded, before),
      before ? sourceFor(plan, decoded, before) : plan,
      context,
      known,
    );
    if (issues.length > known) return undefined;
    shape.storage.lock?.(self);
    return self;
  } catch (error) {
    return reportThrown(error, context, known, plan, overlaid(decoded, before));
  }
}
