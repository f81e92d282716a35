// A `pattern` has the flag `u` and no other. Without that flag, a character such as '𠮷' counts as two.

const ATOM =
  /\[(?:\\.|[^\]\\])*]|\\(?:u[\da-f]{4}|x[\da-f]{2}|.)|\{[\d,]+}|\(\?(?:<?[=!]|<[^>]*>|:)|[^]/gi;

/**
 * An atom in outline: `W` if it takes any wide character, `n` if none, and `!` if the flag changes what it
 * takes. `@` marks a look-around or a back-reference.
 */
function widthOf(atom: string): string {
  if (/^\(\?<?[=!]/.test(atom)) return '(@';
  if (/^\\[1-9k]/.test(atom)) return '@';
  if (atom[0] === '{') return atom.startsWith('{0') ? '{?' : '{';
  if (/^[()^$|*+?]/.test(atom)) return atom[0]!;
  if (/^\\b$/i.test(atom)) return atom === '\\b' ? '' : '!';
  const takes = (text: string, flags: string): boolean => new RegExp(`^${atom}$`, flags).test(text);
  const answers = [takes('\ud800', ''), takes('\udfff', ''), takes('\u{20bb7}', 'u')];
  return answers.every(Boolean) ? 'W' : answers.some(Boolean) ? '!' : 'n';
}

/** Whether nothing in a pattern counts wide characters, or can end between the halves of one. */
function ignoresWidth(source: string): boolean {
  const outline = source.match(ATOM)!.map(widthOf).join('');
  if (outline.includes('!')) return false;
  if (!outline.includes('W') || outline === 'W') return true;
  if (/W(?![*+])|@|\)\{/.test(outline)) return false;
  // Two runs that each need a character could share one, unless something has to stand between them.
  let top = outline;
  for (let last; last !== top;)
    top = (last = top).replace(/\(([^()]*)\)/g, (_, inner) => inner.replaceAll('n', ''));
  return !/W\+[^n]*W\+/.test(top.replace(/n\{?[*?]/g, ''));
}

/** Whether a RegExp means the same as a `pattern`. */
export function isPortable({ flags, source }: RegExp): boolean {
  if (/[^dgu]/.test(flags)) return false;
  if (flags.includes('u')) return true;
  if (/\\p|\\u\{|\\ud[89a-f]|[\u{10000}-\u{10ffff}]/iu.test(source)) return false;
  try {
    return ignoresWidth(new RegExp(source, 'u').source);
  } catch {
    return false;
  }
}
