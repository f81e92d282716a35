import { misuse } from '../value/errors.js';
import { isPlain } from '../value/kind.js';
import { repr } from '../value/repr.js';

/** Reads a function's only option, whose first choice is its default. A typo is an error. */
export function optionIn<T>(caller: string, options: unknown, key: string, choices: T[]): T {
  // `records.map(asDict)` passes an index here.
  if (options === undefined || typeof options === 'number') return choices[0]!;
  if (isPlain(options) && Object.keys(options).every((name) => name === key)) {
    const choice = (Object.hasOwn(options, key) ? options[key] : undefined) ?? choices[0];
    if (choices.includes(choice as T)) return choice as T;
  }
  const forms = choices.map((choice) => `{ ${key}: ${repr(choice)} }`).join(' or ');
  throw misuse(caller, `its options are not understood. Pass ${forms}.`);
}
