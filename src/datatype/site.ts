import { misuse, quote } from '../value/errors.js';
import type { Dict } from '../value/protocol.js';

/** The field that a check belongs to, for errors about the check itself. */
export interface Site {
  readonly label: string;
  readonly name: string;
}

/** The error for a field that is defined wrongly. */
export const siteMisuse = (site: Site, problem: string, options?: ErrorOptions): TypeError =>
  misuse(site.label, `field ${quote(site.name)} ${problem}`, options);

/** Refuses a promise: a constructor cannot wait for it, and it would pass for success. */
export function synchronous<T>(result: T | Promise<T>, what: string, site: Site): T {
  if (typeof (result as Dict | undefined)?.then !== 'function') return result as T;
  // Nobody will await it, and a rejection would end the process.
  (result as Promise<T>).then(undefined, () => {});
  throw siteMisuse(site, `has an async ${what}. Await that check first, then build the record.`);
}
