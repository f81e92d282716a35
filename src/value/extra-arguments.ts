import { misuse, sortOf } from './errors.js';
import { isObject } from './kind.js';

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
