import { readFileSync } from 'node:fs';

/** A failure that the user can fix; it is printed without a stack. */
export class CommandError extends Error {}

/** Reads a UTF-8 or UTF-16 file, without its byte-order mark and with `\n` line ends. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const [first, second] = bytes;
  // Source starts with an ASCII character, so UTF-16 shows even without a mark.
  const isLittle = (first === 0xff && second === 0xfe) || (!!first && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && !!second);
  const units = bytes.subarray(0, bytes.length & ~1);
  const text =
    isLittle || isBig ? (isBig ? units.swap16() : units).toString('utf16le') : bytes.toString();
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}
