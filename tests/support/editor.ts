import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './project';

// Editors share the parsed libraries, which are most of the time that one takes to start.
const registry = ts.createDocumentRegistry(true);

/** The language service on some files of a project. `open` replaces the text of the first. */
export function createEditor(project, names) {
  const files = names.map((name) => project.path(name).replaceAll('\\', '/'));
  const [file] = files;
  let text = ts.sys.readFile(file) ?? '';
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getScriptFileNames: () => files,
      getScriptVersion: (name) => (name === file ? text : ''),
      getScriptSnapshot: (name) =>
        ts.ScriptSnapshot.fromString(name === file ? text : readFileSync(name, 'utf8')),
      getCompilationSettings: () => ({
        strict: true,
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2022.d.ts'],
        types: [],
      }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    },
    registry,
  );

  /** Shows `source`, and gives the position of its `¦`. */
  function open(source) {
    text = source.replace('¦', '');
    return source.indexOf('¦');
  }
  return { service, file, open };
}

/** Asks the real server, which alone follows declaration maps, for the definition at each `{ file, line, offset }`. */
export function definitionsAt(places) {
  const input = places
    .flatMap((place) => [
      ['open', place],
      ['definition', place],
    ])
    .map(([command, args], seq) => ({
      seq,
      type: 'request',
      command,
      arguments: args,
    }))
    .map((request) => `${JSON.stringify(request)}\n`)
    .join('');
  const server = join(ROOT, 'node_modules/typescript/lib/tsserver.js');
  const { stdout } = spawnSync(process.execPath, [server, '--disableAutomaticTypingAcquisition'], {
    input,
    encoding: 'utf8',
  });
  return stdout
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line))
    .filter(({ type, command }) => type === 'response' && command !== 'open')
    .map(({ body }) => body);
}
