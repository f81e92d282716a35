import { quote } from '../value/errors.js';

const MAX_FIELDS = 1000;

// What JavaScript itself, loggers, test runners and frameworks look for on anything they are handed.
const RESERVED =
  /^(then|constructor|prototype|toString|toJSON|valueOf|call|apply|bind|\$\$typeof|asymmetricMatch|_isMockFunction|__esModule|~standard|__.+__|__v_.+|@@.+)$/;

/** Whether reading this name from a link never declares a field. */
export const isReserved = (name: string): boolean => RESERVED.test(name);

/** Says what is wrong with the name at `index` of a chain, and how to fix it. */
export function nameProblem(names: readonly string[], index: number): string | undefined {
  const name = names[index]!;
  const problem =
    index >= MAX_FIELDS
      ? 'is past the limit of 1,000 fields. Split the record.'
      : names.indexOf(name) < index
        ? 'is declared twice. Remove one.'
        : isReserved(name) || /^(equals|compare|hashCode)$/.test(name)
          ? 'has a name that other code calls by protocol. Rename it.'
          : // An engine moves such keys to the front, out of the chain's order.
            /^(0|[1-9]\d*)$/.test(name) && +name < 2 ** 32 - 1 && 'is an array index. Rename it.';
  return problem ? `field ${quote(name)} ${problem}` : undefined;
}
