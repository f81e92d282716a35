import { className, literal, sortOf } from './errors.js';
import { builtinKind, isObject, isUnordered, partsOf } from './kind.js';
import { COMPARISON, isCustom, MAX_DEPTH, memoize, PRINTING, type Value } from './protocol.js';

/** The opening text, the items and the closing text of a printed object. */
type Bracketed = [open: string, items: string[], close: string];

// Shared references can multiply the text at each level, so depth alone does not bound it.
// Objects, items and characters count.
const MAX_PARTS = 100_000;

// Kept here and not in a parameter, so that it survives a trip through the user's `toString`.
const ancestors: object[] = [];
let printed = 0;

/** Prints an object unless that would loop or pass a limit. */
function guarded(value: object, print: () => string): string {
  if (!ancestors.length) printed = 0;
  if (ancestors.includes(value)) return '[Circular]';
  if (ancestors.length >= MAX_DEPTH || ++printed > MAX_PARTS) return '...';
  ancestors.push(value);
  try {
    return print();
  } finally {
    ancestors.pop();
  }
}

/** Prints the first items, as far as the limit allows. */
function listed<Item>(items: ArrayLike<Item>, print: (item: Item) => string): string[] {
  const texts: string[] = [];
  while (texts.length < items.length && ++printed <= MAX_PARTS)
    texts.push(print(items[texts.length]!));
  return texts.length < items.length ? [...texts, '...'] : texts;
}

function printText(text: string): string {
  const room = ancestors.length ? MAX_PARTS - printed : MAX_PARTS;
  printed += text.length;
  return text.length > room ? `${literal(text.slice(0, Math.max(room, 0)))}...` : literal(text);
}

/** A key as it would be written in an object literal. */
export const keyText = (key: unknown): string =>
  typeof key === 'string' && /^[\p{IDC}$]+$/u.test(key) ? key : repr(key);

/** Lays out a record's printed fields. */
function layOut(record: Value, show: (value: unknown) => string): Bracketed {
  const { marks: [open, between, close] = '(=)', fields } = record[PRINTING]!;
  const items = fields(record).map(({ name, repr: format }) => {
    const text = typeof format === 'function' ? format(record[name] as never) : show(record[name]);
    return keyText(name) + between + text;
  });
  return [className(record.constructor) + open, items, close!];
}

/** Joins the items into one line. */
const oneLine = ([open, items, close]: Bracketed): string => open + items.join(', ') + close;

// What stands before each value in a record's text. Field lists are few and long-lived.
const leadsOf = /* @__PURE__ */ memoize((list: readonly { name: string }[]) =>
  list.map(({ name }, at) => `${at ? ', ' : ''}${keyText(name)}=`),
);

/** The text of a record that holds no object, and so needs no guard. */
function flatText(record: Value): string | undefined {
  const { marks, fields } = record[PRINTING]!;
  const list = fields(record);
  const lead = leadsOf(list);
  let text = '';
  for (let at = 0; at < list.length; at++) {
    const { name, repr: format } = list[at]!;
    const value = record[name];
    if (marks || format || isObject(value)) return undefined;
    text += lead[at] + repr(value);
    if (text.length > MAX_PARTS) return undefined;
  }
  return `${className(record.constructor)}(${text})`;
}

/** The supplied `toString` method. */
export const printRecord = (record: Value): string =>
  (!ancestors.length && flatText(record)) || guarded(record, () => oneLine(layOut(record, repr)));

/** Whether the user's own `toString` decides how a record prints. */
const printsItself = (record: Value): boolean =>
  isCustom(record.toString) && record.toString !== Object.prototype.toString;

function layOutObject(value: Value): Bracketed {
  const kind = Array.isArray(value) ? 'Array' : (value[COMPARISON]?.kind ?? builtinKind(value));
  const name = sortOf(value);
  if (kind === 'Date') return ['Date(', [(value as unknown as Date).toJSON() ?? 'NaN'], ')'];
  if (kind === 'RegExp') return ['', [String(value)], ''];
  if (kind && !isUnordered(kind)) {
    const items = listed(partsOf(value, kind), repr);
    return kind === 'Array' ? ['[', items, ']'] : [`${name}(`, items, ')'];
  }
  if (kind && kind !== 'Object') {
    const entries = partsOf(value, kind) as unknown[][];
    return [`${name}(`, listed(entries, (entry) => entry.map(repr).join(' => ')), ')'];
  }
  const text = !kind && isCustom(value.toString) && `${value.toString()}`;
  if (text && !text.startsWith('[object ')) {
    // An error's text starts with its name.
    const rest =
      'stack' in value && `${text}: `.startsWith(`${name}: `) ? text.slice(name.length + 2) : text;
    return [`${name}(`, rest ? [repr(rest)] : [], ')'];
  }
  const copy: Value = { ...value };
  const items = listed(Reflect.ownKeys(copy), (key) => `${keyText(key)}: ${repr(copy[key])}`);
  return [kind ? '{' : `${name} {`, items, '}'];
}

/**
 * Prints any value on one line. A cycle shows as `[Circular]`; whatever lies deeper than 200
 * levels, or after 100,000 objects, items and characters, shows as `...`.
 * @example
 * repr([new Point(1, 2), 'a']); // [Point(x=1, y=2), 'a']
 */
export function repr(value: unknown): string {
  if (typeof value === 'string') return printText(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${String(value.name) || '(anonymous)'}]`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (!value[PRINTING]) return guarded(value, () => oneLine(layOutObject(value)));
  return printsItself(value) ? value.toString() : printRecord(value);
}

/** What a runtime passes to its inspection hook. */
interface InspectOptions {
  breakLength?: number;
  compact?: boolean | number;
  depth?: number | null;
  stylize(text: string, style: string): string;
}

/** A runtime's own printer. */
type Inspect = (value: unknown, options: InspectOptions) => string;

// eslint-disable-next-line no-control-regex -- colour codes take no width
const COLOUR = /\x1b\[[\d;]*m/g;

/**
 * The hook behind `console.log`: the text of `repr`, with the runtime's colours, depth and width.
 */
export function inspectRecord(
  this: Value,
  depth: number | null,
  options: InspectOptions,
  inspect?: Inspect,
): string | Value {
  // `%o` shows hidden properties, and so comes to the list of methods that this hook is in.
  if (!this[PRINTING]) return this;
  // Chai, for one, may call the hook without a printer.
  if (typeof inspect !== 'function') return repr(this);
  if (printsItself(this)) return this.toString();
  if (depth !== null && depth < 0) {
    return options.stylize(`[${className(this.constructor)}]`, 'special');
  }
  return guarded(this, () => {
    const width = options.breakLength ?? 80;
    const inner = { ...options, depth: depth === null ? null : depth - 1, breakLength: width - 2 };
    const text = layOut(this, (value) => inspect(value, inner));
    const line = oneLine(text);
    const fits = line.replace(COLOUR, '').length <= width && !line.includes('\n');
    const [open, items, close] = text;
    return fits && options.compact !== false
      ? line
      : `${open}${`\n${items.join(',\n')}`.replaceAll('\n', '\n  ')}\n${close}`;
  });
}
