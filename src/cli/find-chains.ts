import { nameProblem } from '../chain/names.js';
import { TUPLE_LENGTH_PROBLEM } from '../sealers/tuple-sealer.js';
import { quote } from '../value/errors.js';
import type { Reference, Root, Step } from './reference.js';
import type { Summary } from './summarize.js';

/** Something that would fail or mislead at run time. */
export interface Problem {
  file: string;
  line: number;
  message: string;
}

/** Where the summaries of files come from. */
export interface Sources {
  summaryOf(file: string): Summary;
  resolve(specifier: string, from: string): string | undefined;
}

interface Chain {
  names: string[];
  /** The fields of the class after `extend`. */
  inherited: string[];
  isTuple: boolean;
  /** It has a shape, and so needs no declaration. */
  isShaped: boolean;
  hasDefault: boolean;
}

/** What an expression is known to be, without running it. */
type Known =
  | Chain
  | { text: string }
  | { exported: string }
  | { property: (name: string) => Known }
  | { fields: string[]; isTuple: boolean }
  | undefined;

const PACKAGE = /^(npm:)?fieldchain(@[^/]+)?(\/csp)?$/;
const BUILDER =
  /^(Tuple|RegexValidate|(|Frozen|Slots|Bare|Convertible|Inheritable)Fields|(Comparable|Printable|Convertible)Mixin)$/;

const builder = (isTuple: boolean, inherited: string[] = []): Chain => ({
  names: [],
  inherited,
  isTuple,
  isShaped: false,
  hasDefault: false,
});

const fieldchain: Known = {
  property: (name) =>
    name === 'default'
      ? fieldchain
      : BUILDER.test(name)
        ? builder(name === 'Tuple')
        : { exported: name },
};

const fieldsIn = (known: Known): string[] =>
  !known
    ? []
    : 'names' in known
      ? [...known.inherited, ...known.names]
      : 'fields' in known
        ? known.fields
        : [];

const isTuple = (known: Known): boolean => !!known && 'isTuple' in known && known.isTuple;

/** Follows variables and imports to every chain in some files. */
export function findChains(
  files: string[],
  sources: Sources,
): { chains: string[][]; problems: Problem[] } {
  const problems = new Map<string, Problem>();
  const evaluated = new Map<Reference, Known>();
  const searching = new Set<string>();
  const chains: string[][] = [];

  function report(file: string, line: number, message: string): undefined {
    problems.set(`${file}:${line}:${message}`, { file, line, message });
  }

  function exportOf(file: string, name: string): Known {
    const { exports, reexports } = sources.summaryOf(file);
    if (exports.has(name)) return evaluate(exports.get(name), file);
    const key = `${file}:${name}`;
    if (searching.has(key)) return undefined;
    searching.add(key);
    const found = reexports.map((source) => {
      const known = evaluate(source, file);
      if (name === 'default' && !('module' in source.root)) return known;
      return known && 'property' in known ? known.property(name) : undefined;
    });
    searching.delete(key);
    // `export * from 'fieldchain'` answers to any name, so it is asked last.
    return found.find((known) => known && !('exported' in known)) ?? found.find(Boolean);
  }

  function start(root: Root, file: string): Known {
    if ('text' in root) return root;
    if ('properties' in root)
      return { property: (name) => evaluate(root.properties.get(name), file) };
    if ('variable' in root) {
      let { scope } = root;
      while (!scope.names.has(root.variable) && scope.parent) scope = scope.parent;
      return evaluate(scope.names.get(root.variable), file);
    }
    if ('module' in root) {
      if (PACKAGE.test(root.module)) return fieldchain;
      const target = sources.resolve(root.module, file);
      return target === undefined ? undefined : { property: (name) => exportOf(target, name) };
    }
    const parent = evaluate(root.superclass, file);
    const fields = fieldsIn(parent);
    for (const { name, line, hasValue } of root.fields.filter((field) =>
      fields.includes(field.name),
    )) {
      const mend = hasValue
        ? 'Put the default on the chain.'
        : /tsx?$/.test(file)
          ? `Write 'declare' before it.`
          : 'Remove it.';
      report(
        file,
        line,
        `${root.className}: class field ${quote(name)} overwrites the value that super() stored. ${mend}`,
      );
    }
    return { fields, isTuple: isTuple(parent) };
  }

  function call(callee: Known, step: Extract<Step, { args: unknown }>, file: string): Known {
    if (!callee || !('names' in callee || 'exported' in callee)) return undefined;
    const args = step.args.map((arg) => evaluate(arg, file));
    const [first] = args;
    const isExport = (known: Known, name: string): boolean =>
      !!known && 'exported' in known && known.exported === name;
    if ('exported' in callee) {
      if (isExport(callee, 'factory')) return builder(isExport(first, 'tupleSealer'));
      if (isExport(callee, 'extend')) return builder(isTuple(first), fieldsIn(first));
      if (isExport(callee, 'mix'))
        return { fields: args.flatMap(fieldsIn), isTuple: args.some(isTuple) };
      return isExport(callee, 'kw') ? callee : undefined;
    }
    if (!args.length)
      return callee.names.length ? callee : { ...callee, isShaped: step.hasTypeArguments };
    if (args.length === 1 && !callee.hasDefault && !isExport(first, 'kw'))
      return { ...callee, hasDefault: true };
    // An inline record: what follows is a property of the instance.
    keep(callee);
    return undefined;
  }

  function addField(chain: Chain, name: string, file: string, line: number): Known {
    const names = [...chain.names, name];
    const problem =
      chain.isTuple && name === 'length'
        ? TUPLE_LENGTH_PROBLEM
        : nameProblem(names, chain.names.length);
    if (!problem) return { ...chain, names, hasDefault: false };
    keep(chain);
    return report(file, line, problem);
  }

  function evaluate(reference: Reference | undefined, file: string, isBase = false): Known {
    if (!reference || (evaluated.has(reference) && !isBase))
      return reference && evaluated.get(reference);
    // A reference that leads back to itself finds this, and stops.
    evaluated.set(reference, undefined);
    let known = start(reference.root, file);
    for (const step of reference.steps) {
      if ('args' in step) {
        known = call(known, step, file);
        continue;
      }
      if (!known) break;
      const key = typeof step.name === 'string' ? { text: step.name } : evaluate(step.name, file);
      const name = key && 'text' in key ? key.text : undefined;
      if (
        'names' in known &&
        (name === undefined || (!isBase && /^(toString|prototype|~standard)$/.test(name)))
      ) {
        // A name made at run time, or a proper use of the link itself.
        keep(known);
        known = undefined;
      } else if ('names' in known) known = addField(known, name!, file, step.line);
      else known = 'property' in known && name !== undefined ? known.property(name) : undefined;
    }
    evaluated.set(reference, known);
    return known;
  }

  function keep(known: Known): void {
    if (known && 'names' in known && known.names.length && !known.isShaped)
      chains.push(known.names);
  }

  for (const file of files) {
    for (const { reference, isBase } of sources.summaryOf(file).uses)
      keep(evaluate(reference, file, isBase));
  }
  const byPlace = (a: Problem, b: Problem): number =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
  return { chains, problems: [...problems.values()].sort(byPlace) };
}
