// The sealers as users call them.
import type { Seal } from './core/chain/seal.js';
import { bind } from './core/class/bind.js';
import { type Entry, labelOf } from './core/class/blueprint.js';
import { plainShape } from './core/class/class-sealer.js';
import { initialize } from './core/class/construct.js';
import { refuseSharedDefaults } from './core/class/defaults.js';
import { fieldMisuse } from './core/value/errors.js';
import type { Value } from './core/value/protocol.js';
import { isRegExp } from './data/checks/callbacks.js';
import { arrayNotation } from './data/decode/notation.js';
import { keepFixedItems } from './data/decode/patch.js';
import { field } from './data/field/field.js';
import { itemsForm } from './data/form/record-form.js';
import { describeTuple } from './data/json-schema/tuple-schema.js';
import { withStandardSchema } from './data/standard.js';
import { sealRecord, sealSlots, sealTuple } from './family/sealer-options.js';
import type { FieldInfo } from './static-types/field-options.js';
import type { AnyClass, ClassSealer, SealerOptions, TupleSealer } from './static-types/sealer.js';

const publicSealer =
  (seal: Seal): unknown =>
  (fields: readonly Entry[], options: SealerOptions = {}) => {
    return withStandardSchema(seal(fields, options));
  };

/**
 * Turns a field list into a record class, as `Fields` does.
 * @example
 * const Options = factory(classSealer, { kwOnly: true, frozen: true });
 * class Retry extends Options.attempts(3).delay(100) {}
 */
export const classSealer = /* @__PURE__ */ publicSealer(sealRecord) as ClassSealer;

/**
 * The sealer behind `SlotsFields`: `classSealer`, but instances take no further properties
 * than those named in `static slots`.
 * @example
 * const StrictOptions = factory(slotsSealer, { kwOnly: true });
 */
export const slotsSealer = /* @__PURE__ */ publicSealer(sealSlots) as ClassSealer;

/**
 * The sealer behind `Tuple`: it turns a field list into a class of frozen arrays.
 * @example
 * const Row = factory(tupleSealer, { positionalOnly: true });
 */
export const tupleSealer = /* @__PURE__ */ publicSealer((fields, options) =>
  // Other classes ship without what reads and describes an array.
  sealTuple(fields, options, {
    notation: arrayNotation,
    describe: describeTuple,
    itemsForm,
    keepFixedItems,
  }),
) as TupleSealer;

/**
 * For a sealer that writes its own class: a function that binds arguments to `fields` and stores
 * them, with the defaults, checks and errors of any generated constructor.
 * @example
 * const Plain = factory((fields) => {
 *   const init = makeInit(fields);
 *   return class {
 *     constructor(...args: unknown[]) {
 *       init(this, args);
 *     }
 *   };
 * });
 */
export function makeInit(
  fields: readonly FieldInfo[],
): (target: object, args: ArrayLike<unknown>) => void {
  const shape = plainShape(fields);
  refuseSharedDefaults(shape);
  return (target, args) => {
    initialize(shape, target as Value, bind(shape, target.constructor, args));
  };
}

function compilePattern(pattern: unknown): RegExp {
  if (typeof pattern === 'string') return new RegExp(pattern, 'y');
  if (isRegExp(pattern)) return new RegExp(pattern, `${pattern.flags.replace('y', '')}y`);
  throw new TypeError('not a RegExp or a string');
}

/** The sealer behind `RegexValidate`: it reads each default as the field's pattern. */
export function regexSealer(fields: readonly FieldInfo[], options: SealerOptions): AnyClass {
  const checked = fields.map(({ name, default: pattern }) => {
    try {
      return { name, ...field({ validate: compilePattern(pattern) }) };
    } catch (cause) {
      const problem =
        'needs a valid pattern. Give it a RegExp or a string, as in .code(/[A-Z]+$/).';
      throw fieldMisuse({ label: labelOf(options, fields), name }, problem, { cause });
    }
  });
  return classSealer(checked, { ...options, comparable: false, printable: false });
}
