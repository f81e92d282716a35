// The limit on nesting, which catches cycles too. A value's `depth` counts the containers around it.
import { isObject, isPlain } from '../../core/value/kind.js';
import { MAX_DATA_DEPTH, MAX_DEPTH } from '../../core/value/protocol.js';
import type { Context, RawIssue } from './context.js';

export const tooDeepAt = (keys: PropertyKey[]): RawIssue => ({
  message: `is nested more than ${MAX_DATA_DEPTH} levels deep`,
  keys,
  code: 'depth',
  params: { max: MAX_DATA_DEPTH },
});

// Each shared reference would be measured again, but remembering a height costs as much as many visits.
const WORTH_REMEMBERING = 64;
let visits = 0;

function heightOf(value: unknown, room: number, context: Context): number {
  visits++;
  if (!isObject(value) || !(Array.isArray(value) || value.constructor === Object || isPlain(value)))
    return 0;
  const known = context.heights?.get(value);
  if (known) return known;
  if (room < 1) return Infinity;
  const start = visits;
  let height = 1;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && height <= room; at++)
      height = Math.max(height, 1 + heightOf(value[at], room - 1, context));
  } else {
    for (const key in value)
      if (Object.prototype.hasOwnProperty.call(value, key) && height <= room)
        height = Math.max(height, 1 + heightOf(value[key], room - 1, context));
  }
  if (visits - start > WORTH_REMEMBERING) (context.heights ??= new Map()).set(value, height);
  return height;
}

/** Whether `levels` more levels fit. If not, that is reported, and decoding halts. */
export function hasRoom(context: Context, depth: number, levels = 1): boolean {
  if (depth > MAX_DEPTH) context.isDeep = true;
  if (depth + levels <= MAX_DATA_DEPTH) return true;
  context.tooDeep ??= { index: context.issues.length, keys: [] };
  context.issues.push(tooDeepAt([]));
  return false;
}

/** `hasRoom` for a whole value that no datatype will walk. */
export function fitsDepth(value: unknown, context: Context, depth: number): boolean {
  visits = 0;
  return (
    !isObject(value) || hasRoom(context, depth, heightOf(value, MAX_DATA_DEPTH - depth, context))
  );
}
