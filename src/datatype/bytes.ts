import { refuse } from '../issues/context.js';
import { builtinKind } from '../value/kind.js';
import { expectedOne } from './coerce.js';
import { leaf } from './datatype.js';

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

export const bytesType = /* @__PURE__ */ leaf({
  expected: 'a Uint8Array',
  sorts: ['string'],
  accepts: (value) => ArrayBuffer.isView(value) && builtinKind(value) === 'Uint8Array',
  parse: (data, context) =>
    (typeof data === 'string' ? fromBase64(data) : undefined) ??
    refuse(context, expectedOne(data, context, 'padded base64 text'), data),
  encode: (bytes) => toBase64(bytes as Uint8Array),
  describe: ({ target }) => ({
    type: 'string',
    ...(target === 'openapi-3.0' ? { format: 'byte' } : { contentEncoding: 'base64' }),
    pattern: '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$',
  }),
});
