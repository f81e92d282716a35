import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { quote, suggest } from '../core/value/errors.js';
import { CommandError } from './files.js';
import { generate, type Outcome, type Request } from './generate.js';
import { watchFolders } from './watch.js';

const HELP = `Usage: fieldchain types [paths] [--out file] [--check] [--watch]

Finds the chains in your sources and declares them, so that TypeScript checks
them exactly. It reads your code and never runs it.

  paths        files and folders to read (default: the whole project)
  --out file   the .d.ts file to write (default: a fieldchain-env.d.ts for each
               project, where its tsconfig sees it)
  --check      write nothing; fail if the file is stale
  --watch      write again whenever a source changes
  --help       show this text
  --version    show the version

Exit status: 0 if all is well, 1 for a stale file or a problem in a source,
2 if the command could not do its work.`;

const OPTIONS = {
  out: { type: 'string' },
  check: { type: 'boolean' },
  watch: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

// Node marks errors from the file system and from `parseArgs` with a code.
function explain(error: unknown): string {
  if (error instanceof CommandError || (error as NodeJS.ErrnoException).code)
    return (error as Error).message;
  throw error;
}

function print({ messages, warnings, failures }: Outcome): void {
  for (const line of [...warnings, ...failures]) console.error(line);
  for (const line of messages) console.log(line);
}

function keepWriting(request: Request): void {
  let last: string | undefined;
  watchFolders((folders) => {
    let outcome: Outcome;
    try {
      outcome = generate(request, folders);
    } catch (error) {
      outcome = { messages: [], warnings: [], failures: [explain(error)] };
      // With nothing to watch, the process ends here.
      process.exitCode = 2;
    }
    // Writing the file is a change too; the run that it sets off has no news.
    const news = [...outcome.warnings, ...outcome.failures].join();
    if (last !== news || outcome.messages.some((line) => line.startsWith('Wrote'))) print(outcome);
    last = news;
    return outcome.messages.length > 0;
  });
}

function main(args: string[]): number {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(OPTIONS, token.name)) continue;
    const known = Object.keys(OPTIONS).map((name) => `--${name}`);
    throw new CommandError(
      `Unknown option ${quote(token.rawName)}. ${suggest(token.rawName, known)}`,
    );
  }
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (values.help || values.version) {
    const manifest = new URL('../package.json', import.meta.url);
    console.log(values.help ? HELP : JSON.parse(readFileSync(manifest, 'utf8')).version);
    return 0;
  }
  if (command === undefined) throw new CommandError(HELP);
  if (command !== 'types')
    throw new CommandError(`Unknown command ${quote(command)}. ${suggest(command, ['types'])}`);
  if (values.check && values.watch)
    throw new CommandError('--check and --watch conflict. Keep one.');
  const request = { paths, out: values.out, check: !!values.check };
  if (values.watch) {
    keepWriting(request);
    return Number(process.exitCode ?? 0);
  }
  const outcome = generate(request);
  print(outcome);
  return outcome.failures.length ? 1 : 0;
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  console.error(explain(error));
  process.exitCode = 2;
}
