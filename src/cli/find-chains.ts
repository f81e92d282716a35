import { nameProblem } from '../core/chain/seal.js';
import { TUPLE_LENGTH_PROBLEM } from '../core/class/tuple-sealer.js';
import { quote } from '../core/value/errors.js';
import {
  type Access,
  type Call,
  type Position,
  type Reference,
  type Root,
  scopeOf,
  UNKNOWN_KEYS,
} from './reference.js';
import { PACKAGE, type SourceSet } from './source-set.js';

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

/** What an expression is known to be, without running it. Most have none of these. */
interface Known {
  text?: string;
  flag?: boolean;
  /** The name under which the package exports it. */
  exported?: string;
  typeName?: string;
  /** Reads from a module or an object literal. */
  property?: (name: string) => Known;
  /** The keys of an object literal. */
  keys?: string[];
  /** The fields of a class or a chain, with those that it inherits. */
  fields?: string[];
  isTuple?: boolean;
  isFrozen?: boolean;
  isStruct?: boolean;
  /** A chain's own names. */
  names?: Name[];
  /** Set if the chain has a shape, and so needs no declaration. */
  isShaped?: boolean;
  hasDefault?: boolean;
}

const UNKNOWN: Known = {};

const BUILT_IN_TYPE = /^(String|Number|Boolean|BigInt|Date|URL|Object|Array)$/;
const OWN_TYPE = /^(Integer|BigInteger|Bytes|Unknown)$/;
const TYPE_MAKER = /^(oneOf|dictOf|setOf|mapOf|codec)$/;
const BUILDER =
  /^(Tuple|RegexValidate|(|Frozen|Slots|Bare|Convertible|Inheritable)Fields|(Comparable|Printable|Convertible)Mixin)$/;

const builder = ({ fields = [], isTuple = false, isFrozen = false }: Known): Known => ({
  names: [],
  fields,
  isTuple,
  isFrozen: isFrozen || isTuple,
});

const fieldchain: Known = {
  property: (name) =>
    name === 'default'
      ? fieldchain
      : BUILDER.test(name)
        ? builder({ isTuple: name === 'Tuple', isFrozen: name === 'FrozenFields' })
        : OWN_TYPE.test(name)
          ? { typeName: name }
          : { exported: name },
};

/** Whether an object is sure to say `frozen: true`. `usual` is the answer if it says nothing of that. */
function saysFrozen({ keys, property }: Known, usual: boolean): boolean {
  if (!keys || keys.includes(UNKNOWN_KEYS)) return false;
  return keys.includes('frozen') ? !!property!('frozen').flag : usual;
}

/** What a call of one of the package's functions gives. */
function resultOf(exported: string, args: Known[]): Known {
  const [first = UNKNOWN, second = UNKNOWN] = args;
  if (exported === 'factory') {
    const isClass = first.exported === 'classSealer' || first.exported === 'slotsSealer';
    const isFrozen = isClass && saysFrozen(second, false);
    return builder({ isTuple: first.exported === 'tupleSealer', isFrozen });
  }
  if (exported === 'extend') return builder(first);
  if (exported === 'mix')
    return {
      fields: args.flatMap(({ fields = [] }) => fields),
      isTuple: args.some(({ isTuple }) => isTuple),
      isFrozen: args.some(({ isFrozen }) => isFrozen),
    };
  if (exported === 'Struct') {
    const { fields = [], isFrozen = false } = second.property?.('extends') ?? UNKNOWN;
    const isUsuallyFrozen = !second.keys?.includes('extends') || isFrozen;
    return {
      fields: [...fields, ...(first.keys ?? [])],
      isFrozen: args.length < 2 || saysFrozen(second, isUsuallyFrozen),
      isStruct: true,
    };
  }
  if (TYPE_MAKER.test(exported)) return { typeName: `${exported}(...)` };
  return exported === 'kw' ? { exported } : UNKNOWN;
}

/** Follows variables and imports to every chain in some files. */
export function findChains(
  files: string[],
  sources: SourceSet,
): { uses: Use[]; problems: Problem[] } {
  const problems = new Map<string, Problem>();
  const evaluated = new Map<Reference, Known>();
  const searching = new Set<string>();
  const uses: Use[] = [];

  function report(file: string, line: number, message: string, isWarning = false): void {
    problems.set(`${file}:${line}:${message}`, { file, line, message, isWarning });
  }

  function exportOf(file: string, name: string): Known {
    const { exports, reexports } = sources.summaryOf(file);
    if (exports.has(name)) return evaluate(exports.get(name), file);
    const key = `${file}:${name}`;
    if (searching.has(key)) return UNKNOWN;
    searching.add(key);
    const found = reexports.map((source) => {
      const known = evaluate(source, file);
      if (name === 'default' && !('module' in source.root)) return known;
      return known.property?.(name) ?? UNKNOWN;
    });
    searching.delete(key);
    // `export * from 'fieldchain'` answers to any name, so it is asked last.
    const answers = found.filter((known) => known !== UNKNOWN);
    return answers.find(({ exported }) => !exported) ?? answers[0] ?? UNKNOWN;
  }

  function start(root: Root, file: string): Known {
    if ('text' in root || 'flag' in root) return root;
    if ('item' in root) {
      const { typeName } = evaluate(root.item, file);
      return typeName ? { typeName: `[${typeName}]` } : UNKNOWN;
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
      return target ? { property: (name) => exportOf(target.file, name) } : UNKNOWN;
    }
    const parent = evaluate(root.superclass, file);
    const { fields = [], isTuple = false, isFrozen = false, isStruct = false } = parent;
    for (const { name, line, hasValue, isParameter, rune } of root.fields) {
      const subject = `${root.className}: class field ${quote(name)}`;
      if (fields.includes(name)) {
        // A parameter property sets what the constructor has just passed on.
        if (isParameter && !isFrozen) continue;
        const fix = hasValue
          ? `Put the default ${isStruct ? 'in field({ default })' : 'on the chain'}.`
          : /tsx?$/.test(file)
            ? `Write 'declare' before it.`
            : 'Remove it.';
        report(file, line, `${subject} overwrites the value that super() stored. ${fix}`);
      } else if (isFrozen && rune !== '$derived') {
        const fix = hasValue
          ? `For a constant, give the ${isStruct ? 'Struct' : 'chain'} a field with tag(value). Otherwise use a getter or a WeakMap.`
          : `Write 'declare' before it.`;
        // Svelte keeps a rune in a #private field, though on a server it keeps `$state` in a public one.
        // Without `useDefineForClassFields`, the compiler leaves out a field that has no value.
        const mayBeLeftOut = !!rune || (!hasValue && !/jsx?$/.test(file));
        report(file, line, `${subject} cannot be added to a frozen record. ${fix}`, mayBeLeftOut);
      }
    }
    return { fields, isTuple, isFrozen, isStruct };
  }

  function call(callee: Known, { args, hasTypeArguments }: Call, file: string): Known {
    const { exported, names } = callee;
    if (exported)
      return resultOf(
        exported,
        args.map((arg) => evaluate(arg, file)),
      );
    if (!names) return UNKNOWN;
    if (!args.length) return names.length ? callee : { ...callee, isShaped: hasTypeArguments };
    const first = evaluate(args[0], file);
    // An inline record: what follows is a property of the instance.
    if (args.length > 1 || callee.hasDefault || first.exported === 'kw') return end(callee, file);
    const last = names.at(-1);
    if (last && first.typeName) {
      const message = `field ${quote(last.text)} gets ${first.typeName} as its default, not its type. Write field(${first.typeName}).`;
      report(last.file, last.at.line, message, true);
    }
    return { ...callee, hasDefault: true };
  }

  function access(owner: Known, { name, at }: Access, file: string, isBase: boolean): Known {
    if (!owner.names && !owner.property) return UNKNOWN;
    const text = typeof name === 'string' ? name : evaluate(name, file).text;
    // A name made at run time.
    if (text === undefined) return end(owner, file);
    if (!owner.names) return owner.property!(text);
    // A proper use of the link itself.
    if (!isBase && /^(toString|prototype|~standard)$/.test(text)) return end(owner, file);
    const doc = sources.summaryOf(file).docs.get(at.index);
    const names = [...owner.names, { text, file, at, doc }];
    const texts = names.map((each) => each.text);
    const problem =
      owner.isTuple && text === 'length'
        ? TUPLE_LENGTH_PROBLEM
        : nameProblem(texts, owner.names.length);
    if (!problem) return { ...owner, names, fields: [...owner.fields!, text], hasDefault: false };
    report(file, at.line, problem);
    return end(owner, file);
  }

  function evaluate(reference: Reference | undefined, file: string, isBase = false): Known {
    if (!reference) return UNKNOWN;
    if (evaluated.has(reference) && !isBase) return evaluated.get(reference)!;
    // A reference that leads back to itself finds this, and stops.
    evaluated.set(reference, UNKNOWN);
    let known = start(reference.root, file);
    for (const step of reference.operations)
      known = 'args' in step ? call(known, step, file) : access(known, step, file, isBase);
    evaluated.set(reference, known);
    return known;
  }

  /** Notes a chain that goes no further. */
  function end({ names, isShaped }: Known, file: string): Known {
    if (names?.length && !isShaped) uses.push({ file, names });
    return UNKNOWN;
  }

  for (const file of files) {
    for (const { reference, isBase } of sources.summaryOf(file).uses)
      end(evaluate(reference, file, isBase), file);
  }
  const byPlace = (a: Problem, b: Problem): number =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
  return { uses, problems: [...problems.values()].sort(byPlace) };
}
