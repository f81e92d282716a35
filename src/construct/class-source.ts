// Only a class's source can tell whether it has a constructor, instance fields or `#private` members.
// Whatever this file does not understand counts as one of those, which costs nothing but speed.

const TOKEN = /(\s+|\/\/.*|\/\*[^]*?\*\/)|(["'])(?:\\[^]|(?!\2)[^\\])*\2|[.#]?[\w$]+|\+\+|--|[^]/y;
const TEMPLATE_TEXT = /(?:\\[^]|[^\\])*?(?:`|\$\{)/y;
const REGEXP_REST = /(?:\\.|\[(?:\\.|[^\]\\])*]|[^/\\[\n])+\//y;

// What a slash is depends on the token before it. After any other token it could be either.
const BEFORE_REGEXP = /^([-+*%=(,:[!&|?{;<>]|return|case)$/;
const BEFORE_DIVISION =
  /^(?!(return|case|in|of|do|else|new|void|typeof|instanceof|delete|throw|yield|await|extends)$)[.#]?[\w$)\]]/;
const BEFORE_CONDITION = /^(if|while|for|await)$/;

const STATIC_STATE = /\bstatic\s*(?:\{}|[\w$]+\s*=[^;\n]*)/g;
const METHOD = /(?:(?:static|async|get|set)\b\s*)*\*?\s*(?:[\w$]+|\[])\s*\(\)\s*\{}/g;

/** A class's body without what stands inside its members' brackets; unset if that is in doubt. */
function outlineOf(source: string): string | undefined {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    at = found ? pattern.lastIndex : Infinity;
    return found;
  };
  /** For each open bracket, the token that its closing one will count as. */
  const open: string[] = [];
  let outline = '';
  let previous = '';
  while (at < source.length) {
    const [text, space] = take(TOKEN)!;
    if (space) {
      if (open.length === 1) outline += /^ +$/.test(space) ? ' ' : '\n';
      continue;
    }
    let token = text;
    if (')]}'.includes(text)) token = open.pop() ?? '';
    if (open.length === 1) outline += /^["']/.test(text) ? '""' : text;
    if ('([{'.includes(text)) {
      // The body is the last of the outer brackets.
      if (!open.length) outline = '';
      open.push(text === '{' || BEFORE_CONDITION.test(previous) ? '}' : ')');
    } else if (token === '`') {
      if (take(TEMPLATE_TEXT)?.[0].endsWith('{')) {
        open.push('`');
        token = '{';
      }
    } else if (token === '/' && !BEFORE_DIVISION.test(previous)) {
      if (!BEFORE_REGEXP.test(previous)) return undefined;
      take(REGEXP_REST);
    }
    previous = token;
  }
  return open.length || at > source.length ? undefined : outline;
}

/** Whether the source of a `class` surely has nothing that runs for each instance. */
export function declaresOnlyMethods(source: string): boolean {
  const outline = /[^.]constructor/.test(source) ? undefined : outlineOf(source);
  return (
    outline !== undefined && /^[\s;]*$/.test(outline.replace(STATIC_STATE, '').replace(METHOD, ''))
  );
}
