import type { Node, Program } from '@babel/types';
import type { Script } from './parse-source.js';
import { innerOf, importIn, keyOf, member, referenceTo, scopeOf } from './reference.js';
import type { Import, Reference, Scope } from './reference.js';

/** All that a file could contribute to a chain. It holds no syntax tree, so it is cheap to keep. */
export interface Summary {
  /** Expressions that might be chains, and classes that might extend one. */
  uses: { reference: Reference; isBase: boolean }[];
  exports: Map<string, Reference | undefined>;
  /** Modules after `export *`, and whatever is assigned to `module.exports`. */
  reexports: Reference[];
  /** The modules that it imports. */
  imports: Import[];
  /** The doc comments before property accesses, by the index of the property's name. */
  docs: Map<number, string>;
}

const OPENS_BLOCK = new Set([
  ...['BlockStatement', 'ForStatement', 'ForInStatement', 'ForOfStatement'],
  ...['SwitchStatement', 'CatchClause', 'ClassExpression'],
]);
const OPENS_FUNCTION = new Set([
  ...['ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration'],
  ...['ObjectMethod', 'ClassMethod', 'ClassPrivateMethod', 'StaticBlock', 'TSModuleBlock'],
]);
const NOT_CODE = new Set([
  ...['loc', 'extra', 'typeAnnotation', 'typeParameters', 'typeArguments', 'returnType'],
  ...['superTypeParameters', 'implements'],
]);
const LEAVES = new Set(['Identifier', 'StringLiteral', 'NumericLiteral', 'BooleanLiteral']);

/** Declares each name in a pattern, and returns them. */
function declare(
  pattern: Node | null | undefined,
  value: Reference | undefined,
  scope: Scope,
): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      scope.names.set(pattern.name, value);
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) =>
        item.type === 'RestElement'
          ? declare(item, undefined, scope)
          : declare(item.value, member(value, keyOf(item.key, item.computed), item), scope),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap((item) => declare(item, undefined, scope));
    case 'AssignmentPattern':
      return declare(pattern.left, value, scope);
    case 'RestElement':
      return declare(pattern.argument, undefined, scope);
    case 'TSParameterProperty':
      return declare(pattern.parameter, undefined, scope);
    default:
      return [];
  }
}

function declareAll(node: Node, scope: Scope): string[] {
  switch (node.type) {
    case 'VariableDeclaration': {
      let owner = scope;
      while (node.kind === 'var' && !owner.isFunction) owner = owner.parent!;
      return node.declarations.flatMap(({ id, init }) =>
        declare(id, init ? referenceTo(init, scope) : undefined, owner),
      );
    }
    case 'ClassDeclaration':
      return declare(node.id, referenceTo(node, scope), scope);
    case 'FunctionDeclaration':
    case 'TSEnumDeclaration':
      return declare(node.id, undefined, scope);
    case 'TSImportEqualsDeclaration':
      return declare(node.id, referenceTo(node.moduleReference, scope), scope);
    case 'ImportDeclaration':
      return node.specifiers.flatMap((item) => {
        const module = referenceTo(node, scope);
        const name = item.type === 'ImportSpecifier' ? keyOf(item.imported) : 'default';
        const isWhole = item.type === 'ImportNamespaceSpecifier';
        return declare(item.local, isWhole ? module : member(module, name, item), scope);
      });
    default:
      return [];
  }
}

function noteExports(node: Node, scope: Scope, { exports, reexports }: Summary): void {
  if (node.type === 'ExportAllDeclaration') reexports.push(referenceTo(node, scope)!);
  else if (node.type === 'ExportDefaultDeclaration')
    exports.set('default', referenceTo(node.declaration, scope));
  else if (node.type === 'ExportNamedDeclaration') {
    for (const variable of node.declaration ? declareAll(node.declaration, scope) : []) {
      exports.set(variable, { root: { variable, scope }, operations: [] });
    }
    const source = referenceTo(node, scope);
    for (const item of node.specifiers) {
      const local = item.type === 'ExportSpecifier' && item.local;
      const value = source
        ? local
          ? member(source, keyOf(local), item)
          : source
        : local && referenceTo(local, scope);
      exports.set(keyOf(item.exported)!, value || undefined);
    }
  } else if (
    node.type === 'ExpressionStatement' &&
    node.expression.type === 'AssignmentExpression'
  ) {
    const { root, operations = [] } = referenceTo(node.expression.left, scope) ?? {};
    const names = [
      root && 'variable' in root && root.variable,
      ...operations.map((operation) => 'name' in operation && operation.name),
    ];
    const [first, name, ...rest] = names[0] === 'module' ? names.slice(1) : names;
    const value = first === 'exports' && !rest.length && referenceTo(node.expression.right, scope);
    if (value && typeof name === 'string') exports.set(name, value);
    else if (value) reexports.push(value);
  }
}

const BEFORE_NAME = /\s*(\?\.|[.[])?\s*/y;

function noteDocs({ tree, text }: Script, { docs }: Summary): void {
  for (const { type, value, end } of tree.comments ?? []) {
    if (type !== 'CommentBlock' || !value.startsWith('*')) continue;
    BEFORE_NAME.lastIndex = end!;
    const [gap, access] = BEFORE_NAME.exec(text)!;
    const follows = access ?? text[end! - value.length - 5] === '.';
    // A copy, since a slice would keep the whole text alive.
    if (follows) docs.set(end! + gap.length, structuredClone(value));
  }
}

/** Reduces a file's scripts to its summary. */
export function summarize(scripts: Script[]): Summary {
  const summary: Summary = {
    uses: [],
    exports: new Map(),
    reexports: [],
    imports: [],
    docs: new Map(),
  };
  // A component's scripts see each other's names.
  const top: Scope = { parent: undefined, isFunction: true, names: new Map() };
  for (const script of scripts) {
    noteDocs(script, summary);
    noteCode(script.tree.program, top, summary);
  }
  // Most expressions start from a parameter or a global. Kept, they would hold every scope alive.
  summary.uses = summary.uses.filter(
    ({ reference: { root } }) => !('variable' in root) || scopeOf(root).names.get(root.variable),
  );
  return summary;
}

function noteCode(program: Program, top: Scope, summary: Summary): void {
  // A stack of its own, because a long chain is a deep tree.
  const pending: [node: Node, scope: Scope, parent?: Node][] = [[program, top]];
  for (let next; (next = pending.pop());) {
    const [node, outer, parent] = next;
    declareAll(node, outer);
    if (parent === program) noteExports(node, outer, summary);
    const imported = importIn(node);
    if (imported) summary.imports.push(imported);

    const isSubclass = 'superClass' in node && !!node.superClass;
    if (isSubclass || (innerOf(node) && innerOf(parent!) !== node)) {
      const reference = referenceTo(node, outer);
      const isBase =
        parent?.type === 'NewExpression'
          ? parent.callee === node
          : 'superClass' in parent! && parent.superClass === node;
      if (reference) summary.uses.push({ reference, isBase });
    }

    const isFunction = OPENS_FUNCTION.has(node.type);
    const scope: Scope =
      isFunction || OPENS_BLOCK.has(node.type)
        ? { parent: outer, isFunction, names: new Map() }
        : outer;
    if (scope !== outer) {
      if (node.type === 'FunctionExpression' || node.type === 'ClassExpression')
        declare(node.id, undefined, scope);
      if (node.type === 'CatchClause') declare(node.param, undefined, scope);
      if ('params' in node) for (const param of node.params) declare(param, undefined, scope);
    }
    for (const key in node) {
      const value = node[key as keyof Node] as unknown;
      if (typeof value !== 'object' || !value || NOT_CODE.has(key)) continue;
      for (const child of (Array.isArray(value) ? value : [value]) as (Node | null)[]) {
        if (child?.type && !LEAVES.has(child.type)) pending.push([child, scope, node]);
      }
    }
  }
}
