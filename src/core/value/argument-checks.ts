// How public functions read their options, and refuse what they have no parameter for.
import { misuse, sortOf } from './errors.js';
import { isObject, isPlain } from './kind.js';
import type { Dict } from './protocol.js';
import { repr } from './repr.js';

/** Whether arguments are what `map` and its like pass after an item: its key, then the collection. */
function isFromMap(extra: readonly unknown[]): boolean {
  const [key, collection] = extra;
  // `Array.from` and an iterator's `map` pass the index alone.
  if (extra.length === 1) return Number.isInteger(key) && (key as number) >= 0;
  return (
    extra.length === 2 && isObject(collection) && (!isObject(key) || Symbol.iterator in collection)
  );
}

/** Refuses the arguments that a public function has no parameter for. */
export function refuseExtra(
  caller: string,
  extra: readonly unknown[],
  fix = 'Pass all options in one object.',
): void {
  const given = extra.find((argument) => argument !== undefined);
  if (given !== undefined)
    throw misuse(caller, `got ${sortOf(given)} as an extra argument. ${fix}`);
}

/** `refuseExtra` for a function that may be the callback of `map`. */
export function refuseExtraUnlessMapped(
  caller: string,
  extra: readonly unknown[],
  fix: string,
): void {
  if (!isFromMap(extra)) refuseExtra(caller, extra, fix);
}

/** For each option, its choices with the default first. With no choices, it takes anything. */
type OptionValues = Readonly<Record<string, readonly unknown[]>>;

type Chosen<C extends OptionValues> = {
  [Key in keyof C]: C[Key] extends readonly [] ? unknown : C[Key][number];
};

/** Reads a function's options. A typo is an error, and so is an `extra` argument after them. */
export function optionsIn<const C extends OptionValues>(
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
