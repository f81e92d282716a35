/** The files of Vue, Svelte, Astro and Ember that hold scripts among markup. */
export const COMPONENT = /\.(vue|svelte|astro|g[jt]s)$/;

/** Code to parse. `language` is a file extension. */
export interface Script {
  text: string;
  language: string;
}

// Comments are matched so that a script inside one is passed over.
const SCRIPT_ELEMENT =
  /<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^>"'])*(?<!\/)>)([^]*?)<\/script\s*>/gi;
const FRONTMATTER = /^(\s*---)([^]*?)^---/m;
const TEMPLATE = /<template>[^]*?<\/template>/g;

// What is left out becomes blank, so that lines and columns stay as they are in the file.
const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"'>]+)`, 'i').exec(tag)?.[1]?.toLowerCase();

function languageOf(tag: string, usual: string): string | undefined {
  const type = attribute(tag, 'type') ?? 'module';
  const language = attribute(tag, 'lang') ?? (type.includes('typescript') ? 'ts' : usual);
  if (!/^module$|(java|type)script$/.test(type)) return undefined;
  return language === 'typescript' ? 'ts' : /^[jt]sx?$/.exec(language)?.[0];
}

/** The scripts of a component file. */
export function scriptsIn(file: string, text: string): Script[] {
  if (/\.g[jt]s$/.test(file)) {
    // `[0]` is good both as an expression and as a class member, which is where templates stand.
    const code = text.replace(TEMPLATE, (template) => `[0]${blank(template.slice(3))}`);
    return [{ text: code, language: file.slice(-2) }];
  }
  const scripts: Script[] = [];
  const add = (start: number, code: string, language: string | undefined): void => {
    if (language) scripts.push({ text: blank(text.slice(0, start)) + code, language });
  };
  const isAstro = file.endsWith('.astro');
  const front = isAstro ? FRONTMATTER.exec(text) : null;
  if (front) add(front.index + front[1]!.length, front[2]!, 'ts');
  const markup = front ? text.replace(FRONTMATTER, blank) : text;
  for (const { 1: tag, 2: code, index } of markup.matchAll(SCRIPT_ELEMENT)) {
    if (tag) add(index + tag.length, code!, languageOf(tag, isAstro ? 'ts' : 'js'));
  }
  return scripts;
}
