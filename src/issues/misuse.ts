import { misuse, quote } from '../value/errors.js';
import type { Dict } from '../value/protocol.js';

/** The field that a check belongs to, for errors about the check itself. */
export interface NamedField {
  readonly label: string;
  readonly name: string;
}

const PROBLEM = /* @__PURE__ */ Symbol.for('fieldchain.problem');

/** The error for a field that is defined wrongly. */
export const fieldMisuse = (
  field: NamedField,
  problem: string,
  options?: ErrorOptions,
): TypeError => misuse(field.label, `field ${quote(field.name)} ${problem}`, options);

/** `fieldMisuse` for a datatype, which does not know its field. `placed` adds that on the way out. */
export const typeMisuse = (problem: string, options?: ErrorOptions): TypeError =>
  Object.defineProperty(misuse('type', problem, options), PROBLEM, { value: [problem, options] });

/** Gives an error from `typeMisuse` its field, and leaves any other as it is. */
export function placed(error: unknown, field: NamedField): unknown {
  const details = (error as Dict | undefined)?.[PROBLEM] as [string, ErrorOptions] | undefined;
  return details ? fieldMisuse(field, ...details) : error;
}

/** Whether a result is a promise. Nobody will await it, so its rejection is silenced. */
export function isAbandoned(result: unknown): result is Promise<unknown> {
  if (typeof (result as Dict | undefined)?.then !== 'function') return false;
  (result as Promise<unknown>).then(undefined, () => {});
  return true;
}

/** The error for an async check: a constructor cannot wait, and a promise would pass for success. */
export const asyncMisuse = (what: string): TypeError =>
  typeMisuse(`has an async ${what}. Await that check first, then build the record.`);
