import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import { asDict, fromDict, type JsonOf } from 'fieldchain';
import {
  BinaryExpression,
  Expression,
  Identifier,
  type SpreadElement,
  type CallExpression,
} from './estree/expressions.js';
import {
  ArrowFunctionExpression,
  FunctionExpression,
  type FunctionDeclaration,
} from './estree/functions.js';
import type { Pattern } from './estree/patterns.js';
import {
  BlockStatement,
  Program,
  ReturnStatement,
  type ForOfStatement,
  type Statement,
  type VariableDeclaration,
} from './estree/statements.js';

expectTypeOf(fromDict(Program, {}).body).toEqualTypeOf<Statement[]>();
expectTypeOf(fromDict(Expression, {})).toEqualTypeOf<Expression>();
expectTypeOf<Expression['type']>().not.toBeAny();
expectTypeOf<CallExpression['arguments']>().toEqualTypeOf<(Expression | SpreadElement)[]>();
expectTypeOf<ForOfStatement['left']>().toEqualTypeOf<VariableDeclaration | Pattern>();
expectTypeOf<FunctionExpression['id']>().toEqualTypeOf<Identifier | null>();
expectTypeOf<FunctionDeclaration['id']['name']>().toEqualTypeOf<string>();

export function namesIn(node: Expression): string[] {
  switch (node.type) {
    case 'Identifier':
      return [node.name];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [...namesIn(node.left), ...namesIn(node.right)];
    default:
      return [];
  }
}

const a = new Identifier({ name: 'a' });
export const sum = new BinaryExpression({ operator: '+', left: a, right: a }).copy({ right: a });
const body = new BlockStatement({ body: [new ReturnStatement({ argument: sum })] });
const callable = { id: null, params: [a], generator: false, expression: false };
new FunctionExpression({ ...callable, body });
const arrow = new ArrowFunctionExpression({ ...callable, body: sum });
expectTypeOf(arrow.body).toEqualTypeOf<BlockStatement | Expression>();
// @ts-expect-error a statement is no expression
sum.copy({ left: body });
// @ts-expect-error only an arrow's body may be an expression
new FunctionExpression({ ...callable, body: sum });
expectTypeOf(asDict(sum).left).toEqualTypeOf<Expression>();

const written = { type: 'Identifier', name: 'a', start: 0, end: 1 } as const;
export const json: JsonOf<ReturnStatement> = {
  type: 'ReturnStatement',
  start: 0,
  end: 1,
  argument: written,
};
// @ts-expect-error a name is text
export const wrongJson: JsonOf<ReturnStatement> = { ...json, argument: { ...written, name: 1 } };

type Data = StandardSchemaV1.InferInput<typeof Program>;
export const data: Data = {
  sourceType: 'script',
  body: [{ type: 'ReturnStatement', argument: { type: 'Identifier', name: 'a' } }],
};
// @ts-expect-error a member of a union needs its tag
export const wrongData: Data = { sourceType: 'script', body: [{ argument: null }] };
