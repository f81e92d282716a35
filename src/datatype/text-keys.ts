// The keys of a `mapOf` as the keys of an object, which are text.
import type { DecodeContext } from '../issues/context.js';
import type { JsonSchema } from '../static-types/standard-schema.js';
import type { Datatype } from './datatype.js';
import { alternativesOf } from './union-plan.js';

// One spelling for each number, so that two keys of an object are never one key of a Map.
const WHOLE = /^(?:0|-?[1-9][0-9]*)$/;

export interface TextKeys {
  /** The key that text spells. If there is none, that is reported. */
  decode(text: string, context: DecodeContext): unknown;
  describe(): JsonSchema;
}

/** Nothing, unless every key of the type is a whole number or a literal. */
export function textKeysOf(key: Datatype): TextKeys | undefined {
  const types = alternativesOf(key);
  if (!types.every((type) => type.literal || type.fromDigits)) return undefined;
  const values = types.flatMap((type) => (type.literal ? [type.literal.value] : []));
  // If '1' and 1 are both literals, the key is the string.
  const strings = values.filter((value) => typeof value === 'string');
  const literals = new Map([...values, ...strings].map((value) => [String(value), value]));
  const numbers = types.filter((type) => type.fromDigits);

  return {
    decode(text, context) {
      if (literals.has(text)) return literals.get(text);
      for (const { fromDigits, accepts } of WHOLE.test(text) ? numbers : []) {
        const number = fromDigits!(text);
        if (accepts(number)) return number;
      }
      const message = `is not a valid key: expected ${key.expected}`;
      return void context.issues.push({ message, keys: [] });
    },
    describe() {
      const schemas = [
        ...(numbers.length ? [{ pattern: WHOLE.source }] : []),
        ...(literals.size ? [{ enum: [...literals.keys()] }] : []),
      ];
      return schemas.length > 1 ? { anyOf: schemas } : schemas[0]!;
    },
  };
}
