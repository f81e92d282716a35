// `() => T`. Every recursive type passes through one, so its limits are kept here.
import { isObject } from '../../core/value/kind.js';
import { MAX_DATA_DEPTH, PRINTING } from '../../core/value/protocol.js';
import { encoded, type Datatype } from '../datatype/datatype.js';
import type { Decode } from '../datatype/jobs.js';
import { refuse, typeMisuse, type Context, type DecodeContext } from '../issues/context.js';

// Input that shares its parts can double in size with each level. Past this many visits, a large
// part is decoded once, and its result is shared as the part was.
const UNSHARED_VISITS = 10_000;
const LARGE = 32;

let encodingDepth = 0;

/** The datatype that `find` gives on first use. */
export function laterType(find: () => Datatype): Datatype {
  let found: Datatype | undefined;
  const resolve = (): Datatype => (found ??= find());

  const visitor =
    (visit: 'check' | 'decode') =>
    (value: unknown, context: Context, depth: number, base?: unknown): unknown => {
      const apply: Decode = resolve()[visit];
      if (!isObject(value)) return apply(value, context as DecodeContext, depth, base);
      const recursion = (context.recursion ??= { visits: 0, results: new Map() });
      const start = ++recursion.visits;
      const results = start < UNSHARED_VISITS ? undefined : recursion.results.get(value);
      if (results?.has(apply)) return results.get(apply) ?? refuse(context, 'is not valid', value);
      const known = context.issues.length;
      const result = apply(value, context as DecodeContext, depth, base);
      if (start >= UNSHARED_VISITS && recursion.visits - start > LARGE) {
        const shared = context.issues.length > known ? undefined : result;
        recursion.results.set(value, (results ?? new Map()).set(apply, shared));
      }
      return result;
    };

  function encode(value: unknown): unknown {
    // A list or a dictionary can be changed after its check, and so come to hold itself.
    if (encodingDepth > MAX_DATA_DEPTH)
      throw typeMisuse(`is circular, or nested more than ${MAX_DATA_DEPTH} levels deep. Hide it.`);
    encodingDepth++;
    try {
      return encoded(resolve(), value);
    } finally {
      encodingDepth--;
    }
  }

  const type: Datatype = {
    variant: 'later',
    get expected() {
      return resolve().expected;
    },
    get sorts() {
      return resolve().sorts;
    },
    get keepsBlank() {
      return resolve().keepsBlank;
    },
    get merges() {
      return resolve().merges;
    },
    get readForm() {
      return resolve().readForm;
    },
    alsoReads: (data, context) => !!resolve().alsoReads?.(data, context),
    whenUnsent: () => resolve().whenUnsent?.(),
    resolve,
    innerTypes: () => [resolve()],
    // This stops at a container, which only `check` can walk safely.
    accepts: (value) => (!isObject(value) || !!value[PRINTING]) && !!found?.accepts(value),
    check: visitor('check'),
    decode: visitor('decode'),
    encode,
    describe: (dialect) =>
      resolve().variant === 'record' || resolve().variant === 'union'
        ? resolve().describe(dialect)
        : dialect.share(type, 'Recursive', () => resolve().describe(dialect)),
  };
  return type;
}
