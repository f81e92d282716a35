/** The files of Vue, Svelte, Astro and Ember that hold scripts among markup. */
export const COMPONENT = /\.(vue|svelte|astro|g[jt]s)$/;

/** `language` is a file extension. */
type Parse<Tree> = (code: string, language: string) => Tree;

const TEMPLATE = /<template>[^]*?<\/template>/g;

const STRING = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/y;
const TAG_START = /<(\/?)([a-z][^\s/>]*)/iy;

// What is left out becomes blank, so that lines and columns stay as they are in the file.
const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

const only = (text: string, start: number, end?: number): string =>
  blank(text.slice(0, start)) + text.slice(start, end);

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"'>]+)`, 'i').exec(tag)?.[1]?.toLowerCase();

function languageOf(tag: string, usual: string): string | undefined {
  const type = attribute(tag, 'type') ?? 'module';
  const language = attribute(tag, 'lang') ?? (type.includes('typescript') ? 'ts' : usual);
  if (!/^module$|(java|type)script$/.test(type)) return undefined;
  return language === 'typescript' ? 'ts' : /^[jt]sx?$/.exec(language)?.[0];
}

/** Where a sticky pattern ends, if it matches at a place. */
function endOf(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The place after the next `mark`; the end of the text if there is none. */
function past(text: string, mark: string, at: number): number {
  const found = text.indexOf(mark, at);
  return found < 0 ? text.length : found + mark.length;
}

/** The place after an expression in braces. One that never closes is taken for text. */
function pastBraces(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at = endOf(STRING, text, at) ?? at + 1) {
    depth += +(text[at] === '{') - +(text[at] === '}');
    if (!depth) return at + 1;
  }
  return start + 1;
}

type Framework = 'vue' | 'svelte' | 'astro';

/** The place after a tag whose name ends at `start`. */
function pastTag(text: string, start: number, framework: Framework): number {
  for (let at = start; at < text.length;) {
    const char = text[at]!;
    if (char === '>') return at + 1;
    const isValue = /["'`]/.test(char) && /=\s*$/.test(text.slice(Math.max(at - 20, 0), at));
    at = isValue
      ? past(text, char, at + 1)
      : char === '{' && framework !== 'vue'
        ? pastBraces(text, at)
        : at + 1;
  }
  return text.length;
}

/** The place after an expression in markup that starts here, or else the next place. */
function pastExpression(text: string, at: number, framework: Framework): number {
  if (framework === 'svelte') return pastBraces(text, at);
  if (framework === 'vue')
    return text[at + 1] === '{' && text.includes('}}', at) ? past(text, '}}', at) : at + 1;
  // An expression of Astro's may hold markup, with scripts in it. So only its leading text is passed over.
  return endOf(STRING, text, endOf(/\{\s*/y, text, at)!) ?? at + 1;
}

type ScriptElement = { tag: string; code: string };

/** The script elements of some markup, without what only looks like one in a comment, an attribute or an expression. */
function scriptElementsIn(text: string, framework: Framework): ScriptElement[] {
  const elements: ScriptElement[] = [];
  /** How many of Vue's templates are open. Outside them, each element is a block of raw text. */
  let templates = 0;
  for (let at = 0; at < text.length;) {
    TAG_START.lastIndex = at;
    const [, closes, given] = (text[at] === '<' && TAG_START.exec(text)) || [];
    if (!given) {
      const isExpression = text[at] === '{' && (framework !== 'vue' || templates);
      at = text.startsWith('<!--', at)
        ? past(text, '-->', at + 4)
        : isExpression
          ? pastExpression(text, at, framework)
          : at + 1;
      continue;
    }
    const start = pastTag(text, TAG_START.lastIndex, framework);
    const tag = text.slice(at, start);
    const name = given.toLowerCase();
    at = start;
    if (tag.endsWith('/>')) continue;
    const isBlock = framework === 'vue' && !templates;
    const isMarkup =
      name === 'template' && !(isBlock && (attribute(tag, 'lang') ?? 'html') !== 'html');
    if (framework === 'vue' && isMarkup) templates = Math.max(templates + (closes ? -1 : 1), 0);
    else if (!closes && (isBlock || /^(script|style|textarea)$/.test(given) || name === 'script')) {
      const length = text
        .slice(start)
        .search(new RegExp(`</${name.replace(/\W/g, '.')}\\s*>`, 'i'));
      if (length < 0) continue;
      at += length;
      if (name === 'script' && !templates) elements.push({ tag, code: only(text, start, at) });
    }
  }
  return elements;
}

/** The code between Astro's fences, parsed, and where it ends. */
function frontmatterIn<Tree>(text: string, parse: Parse<Tree>): [trees: Tree[], end: number] {
  const [start, ...fences] = text.matchAll(/^[ \t]*---/gm);
  const errors: unknown[] = [];
  for (const { index } of fences) {
    try {
      return [[parse(only(text, start!.index + start![0].length, index), 'ts')], index];
    } catch (error) {
      // The dashes may be in a string or a comment.
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
  return [[], 0];
}

/** Parses each script of a component file. */
export function parseComponent<Tree>(file: string, text: string, parse: Parse<Tree>): Tree[] {
  if (/\.g[jt]s$/.test(file)) {
    // `[0]` is good both as an expression and as a class member, which is where templates stand.
    const code = text.replace(TEMPLATE, (template) => `[0]${blank(template.slice(3))}`);
    return [parse(code, file.slice(-2))];
  }
  const framework = file.slice(file.lastIndexOf('.') + 1) as Framework;
  const [trees, end] = framework === 'astro' ? frontmatterIn(text, parse) : [[], 0];
  const elements = scriptElementsIn(only(text, end), framework);
  // One script's `lang` counts for all of a Svelte component.
  const isTyped =
    framework === 'astro' ||
    (framework === 'svelte' && elements.some(({ tag }) => languageOf(tag, 'js') === 'ts'));
  const scripts = elements.flatMap(({ tag, code }) => {
    const language = languageOf(tag, isTyped ? 'ts' : 'js');
    return language ? [parse(code, language)] : [];
  });
  return [...trees, ...scripts];
}
