import { isObject } from './kind.js';
import { globalState, type Dict } from './protocol.js';

const misuses = /* @__PURE__ */ globalState('fieldchain.misuses', () => new WeakSet<object>());

/** The error for a mistake in a program, as opposed to an issue in its data. */
export function misuse(owner: string, problem: string, options?: ErrorOptions): TypeError {
  const error = new TypeError(`${owner}: ${problem}`, options);
  misuses.add(error);
  return error;
}

/** A field, as an error names it. */
export interface NamedField {
  readonly label: string;
  readonly name: string;
}

/** The error for a field that is defined wrongly. */
export const fieldMisuse = (
  field: NamedField,
  problem: string,
  options?: ErrorOptions,
): TypeError => misuse(field.label, `field ${quote(field.name)} ${problem}`, options);

/** Whether an error came from `misuse`, and so must not be reported as bad data. */
export const isMisuse = (error: unknown): boolean => misuses.has(error as object);

/** A class's own `displayName` or name; an anonymous class goes by its parent's. */
export function className(owner: unknown): string {
  for (let at = (owner as Dict | undefined)?.prototype; at; at = Object.getPrototypeOf(at)) {
    const type = (at as object).constructor as unknown as Dict | undefined;
    const name =
      type &&
      (type.displayName && Object.hasOwn(type, 'displayName') ? type.displayName : type.name);
    if (name && typeof name === 'string') return name;
  }
  return 'Object';
}

/** `fieldMisuse`, for a field of a class that exists. */
export const misuseIn = (
  type: unknown,
  name: string,
  problem: string,
  options?: ErrorOptions,
): TypeError => fieldMisuse({ label: className(type), name }, problem, options);

/** The error for a record where a number is wanted. */
export const notANumber = (record: object): TypeError =>
  misuse(className(record.constructor), 'is not a number. For < <= > >= use lt, le, gt or ge.');

/** Shortens text for a message. */
export const cut = (text: string, limit = 60): string =>
  text.length > limit ? `${text.slice(0, limit)}...` : text;

/** A string literal in single quotes, on one line. */
export const literal = (text: string): string =>
  /[^ -&(-[\]-~]/.test(text) ? escaped(text) : `'${text}'`;

const escaped = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\"|'/g, (found) => found[1] ?? "\\'")
    .replace(
      /[\x7f-\x9f\u2028\u2029]/g,
      (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )}'`;

/** A name, quoted and shortened for a message. */
export const quote = (name: unknown): string => literal(cut(String(name)));

/** Says what sort of thing a value is, without giving its content away. */
export const sortOf = (value: unknown): string =>
  isObject(value)
    ? className(Object.getPrototypeOf(value)?.constructor)
    : value === null
      ? 'null'
      : typeof value;

const simplify = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

// Whether at most `edits` insertions, deletions, changes or swaps turn one text into the other.
function isNear(a: string, b: string, edits: number): boolean {
  if (edits < 0 || Math.abs(a.length - b.length) > edits) return false;
  if (!a || !b) return true;
  const skip = (left: number, right: number, cost = 1): boolean =>
    isNear(a.slice(left), b.slice(right), edits - cost);
  return a[0] === b[0]
    ? skip(1, 1, 0)
    : skip(1, 1) || skip(1, 0) || skip(0, 1) || (a[0] === b[1] && a[1] === b[0] && skip(2, 2));
}

/** The known name that a wrong one was probably meant to be. */
export function nearest(wrong: string, names: readonly string[]): string | undefined {
  const typed = simplify(cut(wrong));
  for (let edits = 0; edits < 3 && edits * 2 < typed.length; edits++) {
    const found = names.find((name) => isNear(typed, simplify(name), edits));
    if (found) return found;
  }
  return undefined;
}

/** The fix for a name that is not known. */
export function suggest(wrong: string, names: readonly string[]): string {
  const near = nearest(wrong, names);
  return near
    ? `Did you mean ${quote(near)}?`
    : `Use ${cut(names.map(quote).join(', '), 200) || 'none'}.`;
}

const segment = (key: PropertyKey): string =>
  typeof key === 'string' && /^[\w$-]{1,60}$/.test(key)
    ? `.${key}`
    : `[${typeof key === 'number' ? key : quote(key)}]`;

/** A path as it would be written in code. */
export const pathText = (path: readonly PropertyKey[]): string =>
  cut(path.map(segment).join('').replace(/^\./, ''), 120);
