import type { Node } from '@babel/types';

/** The names that one block or function declares. `undefined` is a name of no interest. */
export interface Scope {
  parent: Scope | undefined;
  isFunction: boolean;
  names: Map<string, Reference | undefined>;
}

/** Where something starts in its file. */
export interface Position {
  line: number;
  column: number;
  index: number;
}

export type Access = { name: string | Reference | undefined; at: Position };

export type Call = { args: (Reference | undefined)[]; hasTypeArguments: boolean };

/** A class field that is not `declare`d, or a parameter property. */
export interface ClassField {
  name: string;
  line: number;
  hasValue: boolean;
  isParameter?: boolean;
  /** The Svelte rune that gives its value, such as `$state`. */
  rune?: string | undefined;
}

/** A module as a file asks for it. The syntax bears on which of a package's `exports` apply. */
export interface Import {
  module: string;
  syntax: 'static' | 'dynamic' | 'require';
}

/** What an expression starts from. */
export type Root =
  | { variable: string; scope: Scope }
  | Import
  | { text: string }
  | { flag: boolean }
  | { item: Reference | undefined }
  | { properties: Map<string, Reference | undefined> }
  | { superclass: Reference | undefined; className: string; fields: ClassField[] };

/** An expression, reduced to what could make it a chain. */
export interface Reference {
  root: Root;
  operations: (Access | Call)[];
}

/** The scope that declares a variable; the outermost for a global. */
export function scopeOf({ variable, scope }: { variable: string; scope: Scope }): Scope {
  while (!scope.names.has(variable) && scope.parent) scope = scope.parent;
  return scope;
}

const startOf = (node: Node): Position => node.loc!.start;

/** The text of a string or number literal. */
function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral' || node?.type === 'NumericLiteral') return String(node.value);
  return node?.type === 'TemplateLiteral' && !node.expressions.length
    ? node.quasis[0]!.value.cooked
    : undefined;
}

/** The name of a property, where it is written out. */
export const keyOf = (key: Node, computed?: boolean): string | undefined =>
  key.type === 'Identifier' && !computed ? key.name : textOf(key);

/** A reference with one more property access. */
export const member = (
  of: Reference | undefined,
  name: string | undefined,
  node: Node,
): Reference | undefined =>
  of && { ...of, operations: [...of.operations, { name, at: startOf(node) }] };

/** The expression one operation nearer the start of a chain. */
export function innerOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return node.object;
    case 'CallExpression':
    case 'OptionalCallExpression':
      return node.callee;
    case 'TSNonNullExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return node.expression;
    case 'AwaitExpression':
      return node.argument;
    default:
      return undefined;
  }
}

/** The module that an import, an export or a call of `require` names. */
export function importIn(node: Node): Import | undefined {
  const named = (name: Node | null | undefined, syntax: Import['syntax']): Import | undefined => {
    const module = textOf(name);
    return module === undefined ? undefined : { module, syntax };
  };
  if (node.type === 'TSExternalModuleReference') return named(node.expression, 'require');
  if (node.type !== 'CallExpression')
    return 'source' in node ? named(node.source, 'static') : undefined;
  if (node.callee.type === 'Import') return named(node.arguments[0], 'dynamic');
  return keyOf(node.callee) === 'require' ? named(node.arguments[0], 'require') : undefined;
}

/** Among an object's properties: it has a spread or a computed key. No field has this name. */
export const UNKNOWN_KEYS = '@@unknown';

function runeOf(value: Node | null | undefined): string | undefined {
  if (value?.type !== 'CallExpression') return undefined;
  const callee = value.callee.type === 'MemberExpression' ? value.callee.object : value.callee;
  const name = callee.type === 'Identifier' ? callee.name : undefined;
  return name === '$state' || name === '$derived' ? name : undefined;
}

function classFieldsIn(item: Node): ClassField[] {
  if (item.type === 'ClassMethod') return item.params.flatMap(classFieldsIn);
  if (item.type === 'TSParameterProperty') {
    const id = item.parameter.type === 'AssignmentPattern' ? item.parameter.left : item.parameter;
    if (id.type !== 'Identifier') return [];
    return [{ name: id.name, line: startOf(id).line, hasValue: true, isParameter: true }];
  }
  if (item.type !== 'ClassProperty' || item.static || item.declare || item.abstract) return [];
  const name = keyOf(item.key, item.computed);
  const { line } = startOf(item.key);
  return name === undefined
    ? []
    : [{ name, line, hasValue: !!item.value, rune: runeOf(item.value) }];
}

function rootOf(node: Node, scope: Scope): Root | undefined {
  if (node.type === 'Identifier') return { variable: node.name, scope };
  if (node.type === 'BooleanLiteral') return { flag: node.value };
  if (node.type === 'ArrayExpression' && node.elements.length === 1 && node.elements[0])
    return { item: referenceTo(node.elements[0], scope) };
  if (node.type === 'ObjectExpression') {
    const properties = new Map<string, Reference | undefined>();
    for (const item of node.properties) {
      const key = item.type === 'ObjectProperty' && keyOf(item.key, item.computed);
      if (key) properties.set(key, referenceTo(item.value, scope));
      else properties.set(UNKNOWN_KEYS, undefined);
    }
    return { properties };
  }
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
    const isAmbient = node.type === 'ClassDeclaration' && node.declare;
    const fields = isAmbient ? [] : node.body.body.flatMap(classFieldsIn);
    const superclass = node.superClass ? referenceTo(node.superClass, scope) : undefined;
    return { superclass, className: node.id?.name ?? 'class', fields };
  }
  const text = textOf(node);
  return text === undefined ? importIn(node) : { text };
}

/** Reduces an expression to its start and its operations. */
export function referenceTo(expression: Node, scope: Scope): Reference | undefined {
  const operations: Reference['operations'] = [];
  for (let node: Node | undefined = expression; node; node = innerOf(node)) {
    const root = rootOf(node, scope);
    if (root) return { root, operations: operations.reverse() };
    if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
      const name = keyOf(node.property, node.computed) ?? referenceTo(node.property, scope);
      operations.push({ name, at: startOf(node.property) });
    } else if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') {
      // A spread may hold any number of arguments; two is enough to end a chain.
      const args = node.arguments.flatMap((arg) =>
        arg.type === 'SpreadElement' ? [undefined, undefined] : [referenceTo(arg, scope)],
      );
      operations.push({ args, hasTypeArguments: !!(node.typeParameters ?? node.typeArguments) });
    }
  }
  return undefined;
}
