import type { Decode } from '../datatype/datatype.js';
import type { DecodeContext } from '../issues/context.js';
import { TOO_DEEP } from '../issues/depth.js';

/** Decodes a whole input. The result is a value exactly when the context has no issues. */
export function decodeRoot(
  decode: Decode,
  data: unknown,
  context: DecodeContext,
  base?: unknown,
): unknown {
  const value = decode(data, context, 0, base);
  const { issues, tooDeep } = context;
  // The place where the limit was met has a path of 1,000 keys. Its first one says as much.
  if (tooDeep) issues.splice(0, Infinity, { message: TOO_DEEP, keys: tooDeep.keys });
  return value;
}
