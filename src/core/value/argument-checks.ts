// How public functions read their options.
import { misuse, sortOf } from './errors.js';
import { isPlain } from './kind.js';
import type { Dict } from './protocol.js';
import { repr } from './repr.js';

/** Refuses the arguments that a function has no parameter for. Most ignore them, so that they can be callbacks. */
export function refuseExtra(caller: string, extra: readonly unknown[]): void {
  const given = extra.find((argument) => argument !== undefined);
  if (given !== undefined)
    throw misuse(
      caller,
      `got ${sortOf(given)} as an extra argument. Pass all options in one object.`,
    );
}

/** For each option, its choices with the default first. With no choices, it takes anything. */
type OptionValues = Readonly<Record<string, readonly unknown[]>>;

type Chosen<C extends OptionValues> = {
  [Key in keyof C]: C[Key] extends readonly [] ? unknown : C[Key][number];
};

/** Reads a function's options. A typo is an error. */
export function optionsIn<const C extends OptionValues>(
  caller: string,
  options: unknown,
  choices: C,
): Chosen<C> {
  // `records.map(asDict)` passes an index here.
  const given = options === undefined || typeof options === 'number' ? {} : options;
  const refusal = (keys: string[]): TypeError => {
    const spellings = keys.flatMap((key) =>
      choices[key]!.length
        ? choices[key]!.map((choice) => `{ ${key}: ${repr(choice)} }`)
        : `{ ${key} }`,
    );
    return misuse(caller, `its options are not understood. Pass ${spellings.join(' or ')}.`);
  };
  if (!isPlain(given) || Object.keys(given).some((key) => !Object.hasOwn(choices, key)))
    throw refusal(Object.keys(choices));
  const chosen: Dict = {};
  for (const key of Object.keys(choices)) {
    const allowed = choices[key]!;
    chosen[key] = (Object.hasOwn(given, key) ? given[key] : undefined) ?? allowed[0];
    if (allowed.length && !allowed.includes(chosen[key])) throw refusal([key]);
  }
  return chosen as Chosen<C>;
}
