import { misuse } from '../value/errors.js';
import { refuseExtra } from '../value/extra-arguments.js';
import { isPlain } from '../value/kind.js';
import type { Dict } from '../value/protocol.js';
import { repr } from '../value/repr.js';

/** For each option, its choices with the default first. With no choices, it takes anything. */
type Choices = Readonly<Record<string, readonly unknown[]>>;

type Chosen<C extends Choices> = {
  [Key in keyof C]: C[Key] extends readonly [] ? unknown : C[Key][number];
};

/** Reads a function's options. A typo is an error, and so is an `extra` argument after them. */
export function optionsIn<const C extends Choices>(
  caller: string,
  options: unknown,
  choices: C,
  extra: readonly unknown[] = [],
): Chosen<C> {
  // `records.map(asDict)` passes an index here, and then the list.
  const isMapped = typeof options === 'number';
  if (!isMapped) refuseExtra(caller, extra);
  const given = options === undefined || isMapped ? {} : options;
  const refusal = (keys: string[]): TypeError => {
    const forms = keys.flatMap((key) =>
      choices[key]!.length
        ? choices[key]!.map((choice) => `{ ${key}: ${repr(choice)} }`)
        : `{ ${key} }`,
    );
    return misuse(caller, `its options are not understood. Pass ${forms.join(' or ')}.`);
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
