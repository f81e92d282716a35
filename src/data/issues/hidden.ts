// Keeps a hidden field's value out of the issues about it.
import type { Entry } from '../../core/class/blueprint.js';
import { shapeOf } from '../../core/class/shape.js';
import { isObject, isPlain } from '../../core/value/kind.js';
import type { Context } from './context.js';

// A shorter run may be a word that a password and its message happen to share.
const TELLING_RUN = 12;
const SHOWN_OF_MESSAGE = 200;

function hasText(message: string, text: string): boolean {
  if (text.length < 4) return !!text && message.includes(text);
  const [lowerMessage, lowerText] = [message.toLowerCase(), text.toLowerCase()];
  for (let at = 0; at < SHOWN_OF_MESSAGE && at + TELLING_RUN <= message.length; at++)
    if (lowerText.includes(lowerMessage.slice(at, at + TELLING_RUN))) return true;
  return lowerMessage.includes(lowerText);
}

const ESCAPE = /\\[^]|%[\da-f]{2}|&#?\w+;/i;

const skeletonOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

/** Whether a message may have a text in it: as it is, escaped in any way, or in base64 or hex. */
function quotesText(message: string, text: string): boolean {
  if (hasText(message, text)) return true;
  if (/[^a-z\d]/i.test(text) && ESCAPE.test(message)) return true;
  const skeleton = skeletonOf(text);
  if (skeleton.length >= 4 && skeleton !== text && hasText(skeletonOf(message), skeleton))
    return true;
  if (text.length < 3) return false;
  const bytes = [...new TextEncoder().encode(text.slice(0, SHOWN_OF_MESSAGE))];
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  return (
    hasText(message, hex) ||
    hasText(skeletonOf(message), skeletonOf(btoa(String.fromCharCode(...bytes))))
  );
}

/** Whether a message has a value in it, or any part of one. */
function quotes(message: string, value: unknown): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (isObject(part)) {
      const items =
        Symbol.iterator in part ? (part as unknown as Iterable<unknown>) : Object.values(part);
      for (const item of items) parts.add(item);
      // A Date or a URL has no properties, only its text.
      if (typeof part.toJSON === 'function' && !Object.keys(part).length)
        parts.add(part.toJSON()).add(String(part));
    } else if (quotesText(message, String(part))) return true;
  }
  return false;
}

/** Strips the issues from index `first` on of their values and paths, and of text that may quote those. */
export function conceal({ issues }: Context, first: number): void {
  let hasGeneric = false;
  for (const { message, got, author, code, params } of issues.splice(first)) {
    const mayLeak = author === 'other' || (!!author && quotes(message, got));
    if (mayLeak && hasGeneric) continue;
    hasGeneric ||= mayLeak;
    issues.push({
      message: mayLeak ? 'is not valid' : message,
      keys: [],
      ...(author && { author }),
      ...(!mayLeak && { code, params }),
    });
  }
}

/** For a type with a hidden field: text where a container should be, or as an odd key, may be a body that was not parsed. */
export function concealUnparsed({ issues }: Context, first: number): void {
  for (const issue of issues.slice(first)) {
    if (
      /an (object|array|instance)|a (plain object|pair|Map|Set)|whole list/.test(issue.message) &&
      typeof issue.got === 'string'
    )
      delete issue.got;
    // `JSON.parse` quotes the text that it refuses.
    if (issue.cause instanceof SyntaxError)
      [issue.message, issue.cause] = ['is not valid', undefined];
    if (issue.code === 'unknown' && /["'=:&]/.test(String(issue.keys[0]))) issue.keys[0] = '...';
  }
}

/** The values of the hidden fields among some, and of those in any record below them. */
function secretsIn(fields: readonly Entry[], values: unknown[]): unknown[] {
  const secrets = values.filter((_, at) => fields[at]!.hidden);
  const parts = new Set(values);
  for (const part of parts) {
    if (!isObject(part) || ArrayBuffer.isView(part)) continue;
    const shape = shapeOf(part);
    const inner = shape
      ? shape.fields.map((entry) => (entry.lazy || entry.derive ? undefined : part[entry.name]))
      : Array.isArray(part) || isPlain(part)
        ? Object.values(part)
        : [];
    inner.forEach((value, at) =>
      shape?.fields[at]!.hidden ? secrets.push(value) : parts.add(value),
    );
  }
  // A flag or a small number stands in many a message by chance.
  return secrets.filter(
    (secret) =>
      isObject(secret) ||
      (typeof secret !== 'boolean' &&
        secret != null &&
        typeof secret !== 'symbol' &&
        String(secret).length >= 4),
  );
}

/** For code that can see a whole record: strips its issues, from index `first` on, of any hidden field's value. */
export function concealAmong(
  { issues }: Context,
  first: number,
  fields: readonly Entry[],
  valuesOf: () => unknown[],
): void {
  const written = issues.slice(first).filter(({ author }) => author);
  const secrets = written.length ? secretsIn(fields, valuesOf()) : [];
  if (!secrets.length) return;
  for (const issue of written) {
    if (quotes(issue.message, secrets))
      Object.assign(issue, { message: 'is not valid', code: 'custom', params: undefined });
    // What was thrown may hold the value anywhere.
    const thrown = [issue.cause, issue.params].flatMap(textsIn);
    if (thrown.some((text) => quotes(text, secrets))) issue.cause = issue.params = undefined;
  }
}

/** The text in a value, such as an error's message, its other properties and its causes. */
function textsIn(value: unknown): string[] {
  const parts = new Set([value]);
  for (const part of parts) {
    if (!isObject(part) || parts.size > 1000) continue;
    for (const [key, { value: inner }] of Object.entries(Object.getOwnPropertyDescriptors(part)))
      if (key !== 'stack') parts.add(inner);
  }
  return [...parts].flatMap((part) =>
    typeof part === 'string' || typeof part === 'number' || typeof part === 'bigint'
      ? `${part}`
      : [],
  );
}
