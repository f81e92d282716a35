import { nameProblem } from '../core/chain/seal.js';
import { TUPLE_LENGTH_PROBLEM } from '../core/class/tuple-sealer.js';
import { quote } from '../core/value/errors.js';
import {
  scopeOf,
  type Import,
  type Operation,
  type Position,
  type Reference,
  type Root,
  UNKNOWN_KEYS,
} from './reference.js';
import type { Summary } from './summarize.js';

/** Something that would fail or mislead at run time. */
export interface Problem {
  file: string;
  line: number;
  message: string;
  /** Set if the code may be intended, so that the run does not fail. */
  isWarning: boolean;
}

/** One name of a chain, where it is written. */
export interface Name {
  text: string;
  file: string;
  at: Position;
  doc: string | undefined;
}

/** A chain, and the file that uses it. */
export interface Use {
  file: string;
  names: Name[];
}

/** Where the summaries of files come from. */
export interface Sources {
  summaryOf(file: string): Summary;
  resolve(imported: Import, from: string): { file: string } | undefined;
}

interface Chain {
  names: Name[];
  /** The fields of the class after `extend`. */
  inherited: string[];
  isTuple: boolean;
  isFrozen: boolean;
  /** Set if the chain has a shape, and so needs no declaration. */
  isShaped: boolean;
  hasDefault: boolean;
}

/** What an expression is known to be, without running it. */
type Known =
  | Chain
  | { text: string }
  | { flag: boolean }
  | { exported: string }
  | { typeName: string }
  | { property: (name: string) => Known; keys?: string[] }
  | { fields: string[]; isTuple: boolean; isFrozen: boolean; isStruct?: boolean }
  | undefined;

const BUILT_IN_TYPE = /^(String|Number|Boolean|BigInt|Date|URL|Object|Array)$/;
const OWN_TYPE = /^(Integer|BigInteger|Bytes|Unknown)$/;
const TYPE_MAKER = /^(oneOf|dictOf|setOf|mapOf|codec)$/;
export const PACKAGE = /^(npm:)?fieldchain(@[^/]+)?(\/csp)?$/;
const BUILDER =
  /^(Tuple|RegexValidate|(|Frozen|Slots|Bare|Convertible|Inheritable)Fields|(Comparable|Printable|Convertible)Mixin)$/;

const builder = (isTuple: boolean, isFrozen: boolean, inherited: string[] = []): Chain => ({
  names: [],
  inherited,
  isTuple,
  isFrozen: isFrozen || isTuple,
  isShaped: false,
  hasDefault: false,
});

const fieldchain: Known = {
  property: (name) =>
    name === 'default'
      ? fieldchain
      : BUILDER.test(name)
        ? builder(name === 'Tuple', name === 'FrozenFields')
        : OWN_TYPE.test(name)
          ? { typeName: name }
          : { exported: name },
};

const fieldsIn = (known: Known): string[] =>
  !known
    ? []
    : 'names' in known
      ? [...known.inherited, ...known.names.map(({ text }) => text)]
      : 'fields' in known
        ? known.fields
        : [];

const isTuple = (known: Known): boolean => !!known && 'isTuple' in known && known.isTuple;

const isFrozen = (known: Known): boolean => !!known && 'isFrozen' in known && known.isFrozen;

/** Whether an object is sure to say `frozen: true`. `usual` is the answer if it says nothing of that. */
function saysFrozen(options: Known, usual: boolean): boolean {
  if (!options || !('keys' in options) || options.keys!.includes(UNKNOWN_KEYS)) return false;
  const value = options.property('frozen');
  return options.keys!.includes('frozen') ? !!value && 'flag' in value && value.flag : usual;
}

/** Follows variables and imports to every chain in some files. */
export function findChains(
  files: string[],
  sources: Sources,
): { uses: Use[]; problems: Problem[] } {
  const problems = new Map<string, Problem>();
  const evaluated = new Map<Reference, Known>();
  const searching = new Set<string>();
  const uses: Use[] = [];

  function report(file: string, line: number, message: string, isWarning = false): undefined {
    problems.set(`${file}:${line}:${message}`, { file, line, message, isWarning });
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
    if ('text' in root || 'flag' in root) return root;
    if ('item' in root) {
      const item = evaluate(root.item, file);
      return item && 'typeName' in item ? { typeName: `[${item.typeName}]` } : undefined;
    }
    if ('properties' in root) {
      const { properties } = root;
      return {
        property: (name) => evaluate(properties.get(name), file),
        keys: [...properties.keys()],
      };
    }
    if ('variable' in root) {
      const scope = scopeOf(root);
      const isType = !scope.names.has(root.variable) && BUILT_IN_TYPE.test(root.variable);
      return isType ? { typeName: root.variable } : evaluate(scope.names.get(root.variable), file);
    }
    if ('module' in root) {
      if (PACKAGE.test(root.module)) return fieldchain;
      const target = sources.resolve(root, file);
      return target && { property: (name) => exportOf(target.file, name) };
    }
    const parent = evaluate(root.superclass, file);
    const fields = fieldsIn(parent);
    const isStruct = !!parent && 'isStruct' in parent && !!parent.isStruct;
    for (const { name, line, hasValue, isParameter, rune } of root.fields) {
      if (!fields.includes(name)) {
        // Svelte keeps a rune in a #private field, though on a server it keeps `$state` in a public one.
        if (!isFrozen(parent) || rune === '$derived') continue;
        const fix = hasValue
          ? `For a constant, give the ${isStruct ? 'Struct' : 'chain'} a field with tag(value). Otherwise use a getter or a #private field.`
          : `Write 'declare' before it.`;
        // Without `useDefineForClassFields`, the compiler leaves out a field that has no value.
        const mayBeLeftOut = !!rune || (!hasValue && !/jsx?$/.test(file));
        report(
          file,
          line,
          `${root.className}: class field ${quote(name)} cannot be added to a frozen record. ${fix}`,
          mayBeLeftOut,
        );
        continue;
      }
      // A parameter property sets what the constructor has just passed on.
      if (isParameter && !isFrozen(parent)) continue;
      const fix = hasValue
        ? `Put the default ${isStruct ? 'in field({ default })' : 'on the chain'}.`
        : /tsx?$/.test(file)
          ? `Write 'declare' before it.`
          : 'Remove it.';
      report(
        file,
        line,
        `${root.className}: class field ${quote(name)} overwrites the value that super() stored. ${fix}`,
      );
    }
    return { fields, isTuple: isTuple(parent), isFrozen: isFrozen(parent), isStruct };
  }

  function call(
    callee: Known,
    operation: Extract<Operation, { args: unknown }>,
    file: string,
  ): Known {
    if (!callee || !('names' in callee || 'exported' in callee)) return undefined;
    const args = operation.args.map((arg) => evaluate(arg, file));
    const [first, second] = args;
    const isExport = (known: Known, name: string): boolean =>
      !!known && 'exported' in known && known.exported === name;
    if ('exported' in callee) {
      if (isExport(callee, 'factory')) {
        const isClass = isExport(first, 'classSealer') || isExport(first, 'slotsSealer');
        return builder(isExport(first, 'tupleSealer'), isClass && saysFrozen(second, false));
      }
      if (isExport(callee, 'extend'))
        return builder(isTuple(first), isFrozen(first), fieldsIn(first));
      if (isExport(callee, 'mix'))
        return {
          fields: args.flatMap(fieldsIn),
          isTuple: args.some(isTuple),
          isFrozen: args.some(isFrozen),
        };
      if (isExport(callee, 'Struct')) {
        const parent = second && 'property' in second ? second.property('extends') : undefined;
        const own = first && 'keys' in first ? (first.keys ?? []) : [];
        const hasParent = !!second && 'keys' in second && second.keys!.includes('extends');
        const freezes = args.length < 2 || saysFrozen(second, !hasParent || isFrozen(parent));
        return {
          fields: [...fieldsIn(parent), ...own],
          isTuple: false,
          isFrozen: freezes,
          isStruct: true,
        };
      }
      if (TYPE_MAKER.test(callee.exported)) return { typeName: `${callee.exported}(...)` };
      return isExport(callee, 'kw') ? callee : undefined;
    }
    if (!args.length)
      return callee.names.length ? callee : { ...callee, isShaped: operation.hasTypeArguments };
    if (args.length === 1 && !callee.hasDefault && !isExport(first, 'kw')) {
      const last = callee.names.at(-1);
      if (last && first && 'typeName' in first) {
        const message = `field ${quote(last.text)} gets ${first.typeName} as its default, not its type. Write field(${first.typeName}).`;
        report(last.file, last.at.line, message, true);
      }
      return { ...callee, hasDefault: true };
    }
    // An inline record: what follows is a property of the instance.
    keep(callee, file);
    return undefined;
  }

  function addField(chain: Chain, text: string, file: string, at: Position): Known {
    const doc = sources.summaryOf(file).docs.get(at.index);
    const names = [...chain.names, { text, file, at, doc }];
    const problem =
      chain.isTuple && text === 'length'
        ? TUPLE_LENGTH_PROBLEM
        : nameProblem(
            names.map((name) => name.text),
            chain.names.length,
          );
    if (!problem) return { ...chain, names, hasDefault: false };
    keep(chain, file);
    return report(file, at.line, problem);
  }

  function evaluate(reference: Reference | undefined, file: string, isBase = false): Known {
    if (!reference || (evaluated.has(reference) && !isBase))
      return reference && evaluated.get(reference);
    // A reference that leads back to itself finds this, and stops.
    evaluated.set(reference, undefined);
    let known = start(reference.root, file);
    for (const operation of reference.operations) {
      if ('args' in operation) {
        known = call(known, operation, file);
        continue;
      }
      if (!known) break;
      const key =
        typeof operation.name === 'string'
          ? { text: operation.name }
          : evaluate(operation.name, file);
      const name = key && 'text' in key ? key.text : undefined;
      if (
        'names' in known &&
        (name === undefined || (!isBase && /^(toString|prototype|~standard)$/.test(name)))
      ) {
        // A name made at run time, or a proper use of the link itself.
        keep(known, file);
        known = undefined;
      } else if ('names' in known) known = addField(known, name!, file, operation.at);
      else known = 'property' in known && name !== undefined ? known.property(name) : undefined;
    }
    evaluated.set(reference, known);
    return known;
  }

  function keep(known: Known, file: string): void {
    if (known && 'names' in known && known.names.length && !known.isShaped)
      uses.push({ file, names: known.names });
  }

  for (const file of files) {
    for (const { reference, isBase } of sources.summaryOf(file).uses)
      keep(evaluate(reference, file, isBase), file);
  }
  const byPlace = (a: Problem, b: Problem): number =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
  return { uses, problems: [...problems.values()].sort(byPlace) };
}
