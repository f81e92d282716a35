import { statSync } from 'node:fs';
import { COMPONENT } from './component.js';
import { parseSource, Unparsable } from './parse-source.js';
import type { Import } from './reference.js';
import { resolveImport, type Resolved } from './resolver.js';
import { summarize, type Summary } from './summarize.js';
import type { Projects } from './tsconfig.js';

export const PACKAGE = /^(npm:)?fieldchain(@[^/]+)?(\/csp)?$/;

// Under --watch, only files that changed are parsed again.
const summaries = new Map<string, { stamp: string; summary: Summary }>();

function summaryOf(file: string): Summary {
  const { mtimeMs, ctimeMs, size } = statSync(file);
  const stamp = `${mtimeMs} ${ctimeMs} ${size}`;
  if (summaries.get(file)?.stamp !== stamp)
    summaries.set(file, { stamp, summary: summarize(parseSource(file)) });
  return summaries.get(file)!.summary;
}

/** The source files of one run, and the ways between them. */
export class SourceSet {
  /** What was passed over and should be said. */
  readonly warnings: string[] = [];
  readonly #resolved = new Map<string, Resolved | undefined>();
  readonly #summaries = new Map<string, Summary>();

  /** A syntax error stops the run only in a file that `isNeeded`. */
  constructor(
    private readonly projects: Projects,
    private readonly isNeeded: (file: string) => boolean,
  ) {}

  /** Every file that has been read. */
  get files(): string[] {
    return [...this.#summaries.keys()];
  }

  resolve(imported: Import, from: string): Resolved | undefined {
    const key = `${from}\0${imported.syntax}\0${imported.module}`;
    if (!this.#resolved.has(key))
      this.#resolved.set(key, resolveImport(imported, from, this.projects));
    return this.#resolved.get(key);
  }

  summaryOf(file: string): Summary {
    if (!this.#summaries.has(file)) this.#summaries.set(file, this.#read(file));
    return this.#summaries.get(file)!;
  }

  #read(file: string): Summary {
    try {
      return summaryOf(file);
    } catch (error) {
      if (!(error instanceof Unparsable)) throw error;
      // A component may need a preprocessor, so there the error may be ours.
      if (this.isNeeded(file) && !COMPONENT.test(file)) throw error;
      if (this.isNeeded(file)) this.warnings.push(`${error.detail} Its chains are left out.`);
      return summarize([]);
    }
  }

  /** Some files and all the sources that they import, which the compiler checks with them. */
  withImports(files: string[]): Set<string> {
    const reached = new Set(files);
    for (const file of reached) {
      for (const imported of this.summaryOf(file).imports) {
        const target = PACKAGE.test(imported.module) ? undefined : this.resolve(imported, file);
        if (target && !target.isBuilt) reached.add(target.file);
      }
    }
    return reached;
  }
}
