// The limit on nesting, which catches cycles too.
import { isObject, isPlain } from '../value/kind.js';
import { MAX_DEPTH } from '../value/protocol.js';
import type { Path, Report } from './context.js';

function heightOf(value: unknown, room: number, heights: Map<object, number>): number {
  if (!Array.isArray(value) && !isPlain(value)) return 0;
  let height = heights.get(value);
  if (height) return height;
  if (room < 1) return Infinity;
  height = 1;
  for (const item of Object.values(value)) {
    height = Math.max(height, 1 + heightOf(item, room - 1, heights));
    if (height > room) return Infinity;
  }
  // Remembered, or each shared reference would be measured again.
  heights.set(value, height);
  return height;
}

/** Whether `levels` more levels fit at a path. If not, that is reported, and reading halts. */
export function hasRoom(path: Path, report: Report, levels = 1): boolean {
  if (!path || path.depth + levels <= MAX_DEPTH) return true;
  report.tooDeep ??= path;
  report.faults.push({ path, message: `is nested more than ${MAX_DEPTH} levels deep` });
  return false;
}

/** The same for a whole value, where no datatype will walk it. */
export const fitsDepth = (value: unknown, path: Path, report: Report): boolean =>
  !isObject(value) ||
  hasRoom(
    path,
    report,
    heightOf(value, MAX_DEPTH - (path?.depth ?? 0), (report.heights ??= new Map())),
  );
