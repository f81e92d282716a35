import { builtinKind, isObject } from '../../core/value/kind.js';
import { expectedOne } from '../datatype/coerce.js';
import { leaf } from '../datatype/datatype.js';
import { refuse, type DecodeContext } from '../issues/context.js';

// `String.fromCharCode` takes each byte as an argument, and the stack holds only so many.
const CHUNK = 8192;

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK));
  return btoa(text);
}

function fromBase64(text: string): Uint8Array | undefined {
  // `atob` alone would also take spaces and a lack of padding, and so much that is not base64.
  if (text.length % 4 || !/^[A-Za-z\d+/]*={0,2}$/.test(text)) return undefined;
  const decoded = atob(text);
  const bytes = new Uint8Array(decoded.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = decoded.charCodeAt(at);
  return bytes;
}

/** Postgres's text for a `bytea`, as in `\x00ff`. */
function fromHex(text: string): Uint8Array | undefined {
  if (text.length % 2 || !/^\\x[\da-fA-F]*$/.test(text)) return undefined;
  const bytes = new Uint8Array(text.length / 2 - 1);
  for (let at = 0; at < bytes.length; at++)
    bytes[at] = parseInt(text.slice(2 * at + 2, 2 * at + 4), 16);
  return bytes;
}

// Some drivers give one for a blob.
const isArrayBuffer = (data: unknown, { coerce }: DecodeContext): data is ArrayBuffer =>
  coerce && isObject(data) && builtinKind(data) === 'ArrayBuffer';

function toBytes(data: unknown, context: DecodeContext): Uint8Array | undefined {
  if (typeof data === 'string')
    return fromBase64(data) ?? (context.coerce ? fromHex(data) : undefined);
  return isArrayBuffer(data, context) ? new Uint8Array(data) : undefined;
}

// With `{4}` in the group, a few megabytes overflow V8's stack. With the four digits written out, it uses none.
const DIGIT = '[A-Za-z0-9+/]';
const describeBase64 = (): string => `^(?:${DIGIT.repeat(4)})*(?:${DIGIT}{2}==|${DIGIT}{3}=)?$`;

export const bytesType = /* @__PURE__ */ leaf({
  expected: 'a Uint8Array',
  measure: 'byte',
  sorts: ['string'],
  accepts: (value) => ArrayBuffer.isView(value) && builtinKind(value) === 'Uint8Array',
  parse: (data, context) =>
    toBytes(data, context) ??
    refuse(context, expectedOne(data, context, 'padded base64 text'), data),
  alsoReads: isArrayBuffer,
  encode: (bytes) => toBase64(bytes as Uint8Array),
  describe: ({ target }) => ({
    type: 'string',
    ...(target === 'openapi-3.0' ? { format: 'byte' } : { contentEncoding: 'base64' }),
    pattern: describeBase64(),
  }),
});
