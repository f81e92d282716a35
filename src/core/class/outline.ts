// Source text, taken apart at its brackets.

const TOKEN =
  /(\s+|\/\/.*|\/\*[^]*?\*\/)|(["'])(?:\\[^]|(?!\2)[^\\])*\2|[.#]?[\p{IDC}$]+|\+\+|--|[^]/uy;
const TEMPLATE_TEXT = /(?:\\[^]|[^\\])*?(?:`|\$\{)/y;
const REGEXP_REST = /(?:\\.|\[(?:\\.|[^\]\\])*]|[^/\\[\n])+\//y;

// What a slash is depends on the token before it. After a block or a condition, which end as `}`, it could be either.
const BEFORE_REGEXP = /^([-+*%=(,:[!&|?{;<>]|return|case|else|typeof|throw|yield|await)$/;
const BEFORE_CONDITION = /^(if|while|for|await)$/;

/**
 * The text inside each pair of brackets, in the order in which they close; unset if that is in doubt. Brackets
 * hold the index of their text, so `f(a, [b])` gives `b` and `a, [0]`. Comments go, and so does any string but a name.
 */
export function outlineOf(source: string): string[] | undefined {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    at = found ? pattern.lastIndex : Infinity;
    return found;
  };
  const open: [closesAs: string, outer: string][] = [];
  const groups: string[] = [];
  let text = '';
  let previous = '';
  while (at < source.length) {
    const [found, space, quote] = take(TOKEN)!;
    if (space) {
      text += /^ +$/.test(space) ? ' ' : '\n';
      continue;
    }
    let token = found;
    if (')]}'.includes(found)) {
      const index = groups.push(text) - 1;
      [token, text] = open.pop() ?? ['', ''];
      text += index;
    }
    text += quote ? `"${/^.([\w$]+).$/.exec(found)?.[1] ?? ''}"` : found;
    if ('([{'.includes(found)) {
      open.push([found === '{' || BEFORE_CONDITION.test(previous) ? '}' : ')', text]);
      text = '';
    } else if (token === '`' && take(TEMPLATE_TEXT)?.[0].endsWith('{')) {
      open.push(['`', text + (token = '{')]);
      text = '';
    } else if (token === '/') {
      if (previous === '}') return undefined;
      if (BEFORE_REGEXP.test(previous)) take(REGEXP_REST);
    }
    previous = token;
  }
  return open.length || at > source.length ? undefined : groups;
}

/** Puts the text of each pair of brackets back in. */
export const expanded = (groups: string[], text: string): string =>
  text.replace(/([([{])(\d+)/g, (_, bracket, at) => bracket + expanded(groups, groups[at]!));
