import { className } from './errors.js';
import type { Value } from './protocol.js';
import { guarded, layOut, oneLine, printsItself, repr } from './repr.js';

/** What a runtime passes to its inspection hook. */
export interface InspectOptions {
  breakLength?: number;
  compact?: boolean | number;
  depth?: number | null;
  stylize(text: string, style: string): string;
}

/** A runtime's own printer. */
export type Inspect = (value: unknown, options: InspectOptions) => string;

// eslint-disable-next-line no-control-regex -- colour codes take no width
const COLOUR = /\x1b\[[\d;]*m/g;

/**
 * The hook behind `console.log`: the form of `repr`, with the runtime's colours, depth and width.
 */
export function inspectRecord(
  this: Value,
  depth: number | null,
  options: InspectOptions,
  inspect?: Inspect,
): string {
  // Chai, for one, may call the hook without a printer.
  if (typeof inspect !== 'function') return repr(this);
  if (printsItself(this)) return this.toString();
  if (depth !== null && depth < 0) {
    return options.stylize(`[${className(this.constructor)}]`, 'special');
  }
  return guarded(this, () => {
    const width = options.breakLength ?? 80;
    const inner = { ...options, depth: depth === null ? null : depth - 1, breakLength: width - 2 };
    const layout = layOut(this, (value) => inspect(value, inner));
    const line = oneLine(layout);
    const fits = line.replace(COLOUR, '').length <= width && !line.includes('\n');
    const [open, items, close] = layout;
    return fits && options.compact !== false
      ? line
      : `${open}${`\n${items.join(',\n')}`.replaceAll('\n', '\n  ')}\n${close}`;
  });
}
