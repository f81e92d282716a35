import { isObject, isPlain } from '../value/kind.js';
import { leaf, written, type Datatype } from './datatype.js';
import { caught, refuse } from '../issues/context.js';
import { asyncMisuse, isAbandoned } from '../issues/misuse.js';

/** How the user's own value is carried as another type. */
export interface Conversions {
  decode(data: unknown): unknown;
  encode(value: unknown): unknown;
  is?: ((value: unknown) => unknown) | undefined;
}

export function codecType(carrier: Datatype, { decode, encode, is }: Conversions): Datatype {
  const values = leaf({
    expected: 'a value of its codec',
    accepts: is ? (value) => !!is(value) : (value) => value !== undefined,
    write: (value) => written(carrier, encode(value)),
    describe: (dialect) => carrier.describe(dialect),
  });
  return {
    ...values,
    isPrimitive: false,
    get sorts() {
      return carrier.sorts;
    },
    parts: () => [carrier],
    read(data, path, reading) {
      const known = reading.faults.length;
      try {
        // JSON is always decoded, since a value may look just like its own data.
        const isJson = !isObject(data)
          ? typeof data !== 'bigint'
          : isPlain(data) || Array.isArray(data);
        if (!isJson && is?.(data)) return data;
        const carried = carrier.read(data, path, reading);
        if (reading.faults.length > known) return undefined;
        const value = decode(carried);
        if (isAbandoned(value)) throw asyncMisuse('decode');
        return values.accepts(value) ? value : refuse(reading, path, 'is not valid', data);
      } catch (error) {
        return caught(reading, path, error);
      }
    },
  };
}
