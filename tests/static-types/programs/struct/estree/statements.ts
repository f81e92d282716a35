import { field, oneOf, Struct, tag, type Infer } from 'fieldchain';
import { Located } from './base.js';
import { FunctionDeclaration } from './functions.js';
import { Expression, Identifier } from './expressions.js';
import { Pattern } from './patterns.js';

const iteration = {
  left: oneOf(
    () => VariableDeclaration,
    () => Pattern,
  ),
  right: () => Expression,
  body: () => Statement,
} as const;

export class ExpressionStatement extends Struct(
  {
    type: tag('ExpressionStatement'),
    expression: () => Expression,
    directive: field(String, { optional: true }),
  },
  { extends: Located },
) {}

export class BlockStatement extends Struct(
  {
    type: tag('BlockStatement'),
    body: field([() => Statement], { default: [] }),
  },
  { extends: Located },
) {}

export class EmptyStatement extends Struct(
  {
    type: tag('EmptyStatement'),
  },
  { extends: Located },
) {}

export class DebuggerStatement extends Struct(
  {
    type: tag('DebuggerStatement'),
  },
  { extends: Located },
) {}

export class ReturnStatement extends Struct(
  {
    type: tag('ReturnStatement'),
    argument: field(() => Expression, { default: null }),
  },
  { extends: Located },
) {}

export class LabeledStatement extends Struct(
  {
    type: tag('LabeledStatement'),
    label: () => Identifier,
    body: () => Statement,
  },
  { extends: Located },
) {}

export class BreakStatement extends Struct(
  {
    type: tag('BreakStatement'),
    label: field(() => Identifier, { nullable: true }),
  },
  { extends: Located },
) {}

export class ContinueStatement extends Struct(
  {
    type: tag('ContinueStatement'),
    label: field(() => Identifier, { nullable: true }),
  },
  { extends: Located },
) {}

export class IfStatement extends Struct(
  {
    type: tag('IfStatement'),
    test: () => Expression,
    consequent: () => Statement,
    alternate: field(() => Statement, { nullable: true }),
  },
  { extends: Located },
) {}

export class SwitchStatement extends Struct(
  {
    type: tag('SwitchStatement'),
    discriminant: () => Expression,
    cases: [() => SwitchCase],
  },
  { extends: Located },
) {}

export class ThrowStatement extends Struct(
  {
    type: tag('ThrowStatement'),
    argument: () => Expression,
  },
  { extends: Located },
) {}

export class TryStatement extends Struct(
  {
    type: tag('TryStatement'),
    block: BlockStatement,
    handler: field(() => CatchClause, { nullable: true }),
    finalizer: field(BlockStatement, { nullable: true }),
  },
  { extends: Located },
) {}

export class WhileStatement extends Struct(
  {
    type: tag('WhileStatement'),
    test: () => Expression,
    body: () => Statement,
  },
  { extends: Located },
) {}

export class DoWhileStatement extends Struct(
  {
    type: tag('DoWhileStatement'),
    body: () => Statement,
    test: () => Expression,
  },
  { extends: Located },
) {}

export class ForStatement extends Struct(
  {
    type: tag('ForStatement'),
    init: field(
      oneOf(
        () => VariableDeclaration,
        () => Expression,
      ),
      { nullable: true },
    ),
    test: field(() => Expression, { nullable: true }),
    update: field(() => Expression, { nullable: true }),
    body: () => Statement,
  },
  { extends: Located },
) {}

export class ForInStatement extends Struct(
  {
    type: tag('ForInStatement'),
    ...iteration,
  },
  { extends: Located },
) {}

export class ForOfStatement extends Struct(
  {
    type: tag('ForOfStatement'),
    ...iteration,
  },
  { extends: Located },
) {}

export class VariableDeclaration extends Struct(
  {
    type: tag('VariableDeclaration'),
    kind: oneOf('var', 'let', 'const'),
    declarations: [() => VariableDeclarator],
  },
  { extends: Located },
) {}

export class SwitchCase extends Struct(
  {
    type: tag('SwitchCase'),
    test: field(() => Expression, { nullable: true }),
    consequent: [() => Statement],
  },
  { extends: Located },
) {}

export class CatchClause extends Struct(
  {
    type: tag('CatchClause'),
    param: () => Pattern,
    body: BlockStatement,
  },
  { extends: Located },
) {}

export class VariableDeclarator extends Struct(
  {
    type: tag('VariableDeclarator'),
    id: () => Pattern,
    init: field(() => Expression, { nullable: true }),
  },
  { extends: Located },
) {}

export class Program extends Struct(
  {
    type: tag('Program'),
    body: [() => Statement],
    sourceType: String,
  },
  { extends: Located },
) {}

export const Statement = oneOf(
  ExpressionStatement,
  BlockStatement,
  EmptyStatement,
  DebuggerStatement,
  ReturnStatement,
  LabeledStatement,
  BreakStatement,
  ContinueStatement,
  IfStatement,
  SwitchStatement,
  ThrowStatement,
  TryStatement,
  WhileStatement,
  DoWhileStatement,
  ForStatement,
  ForInStatement,
  ForOfStatement,
  VariableDeclaration,
  () => FunctionDeclaration,
);
export type Statement = Infer<typeof Statement>;
