// When a class's methods are compiled: on first use, since that takes as long as all the rest of
// defining a class.
import type { Behaviour, Shape } from '../../shape/shape.js';
import type { Comparison, Dict, Value } from '../../value/protocol.js';
import { compileMethods } from './methods.js';
import { termsOf, type Term } from './source.js';
import { createStandIns, replaceStandIns, type Method } from './stand-ins.js';
import { copyEqualsPerSubclass } from './subclass-equals.js';

/** Calls `action` when a record's values are first asked for, unless `values` is replaced by then. */
function onFirstValues(comparison: Comparison, action: () => void): void {
  const values = comparison.values!;
  comparison.values = (record) => {
    comparison.values = values;
    action();
    return values(record);
  };
}

/** Stand-ins for the `general` methods. The first call of any compiles them all and puts them in place. */
export function fastMethods(
  general: Dict,
  prototype: Value,
  shape: Shape,
  { comparison, comparedAsIs }: Behaviour,
): Dict {
  const terms = (): Term[] => termsOf(shape, comparedAsIs);
  const MATCH = copyEqualsPerSubclass(shape, comparison, terms);
  const standIns = createStandIns(general, compiled);
  // A record inside another value is asked for nothing but its values.
  if (comparison) onFirstValues(comparison, () => compiled('equals'));
  let methods: Dict | undefined;

  function compiled(key: string): Method {
    if (!methods) {
      methods = { ...general, ...compileMethods(shape, comparison, terms(), MATCH) };
      replaceStandIns(prototype, standIns, methods);
    }
    return methods[key] as Method;
  }

  return standIns;
}
