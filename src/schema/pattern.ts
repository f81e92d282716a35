import { isRegExp } from '../construct/validators.js';

/** Whether a RegExp means the same as a `pattern`, which has the flag `u` and no other. */
function isPortable({ flags, source }: RegExp): boolean {
  if (/[^dgu]/.test(flags)) return false;
  if (flags.includes('u')) return true;
  if (/\\p|\\u\{|\\ud[89a-f]|[\u{10000}-\u{10ffff}]/iu.test(source)) return false;
  try {
    return !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

/** The first RegExp in a `validate` option that JSON Schema can state. */
export const patternOf = (validate: unknown): string | undefined =>
  [validate].flat(Infinity).filter(isRegExp).find(isPortable)?.source;
