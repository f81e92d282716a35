import { field, oneOf, Struct, tag } from 'fieldchain';
import { Located } from './base.js';
import { Expression, Identifier } from './expressions.js';
import { Pattern } from './patterns.js';
import { BlockStatement } from './statements.js';

export class Callable extends Struct(
  {
    id: field(() => Identifier, { nullable: true }),
    params: [() => Pattern],
    body: () => BlockStatement,
    generator: Boolean,
    expression: Boolean,
  },
  { extends: Located },
) {}

export class FunctionExpression extends Struct(
  {
    type: tag('FunctionExpression'),
  },
  { extends: Callable },
) {}

export class ArrowFunctionExpression extends Struct(
  {
    type: tag('ArrowFunctionExpression'),
    body: oneOf(
      () => BlockStatement,
      () => Expression,
    ),
  },
  { extends: Callable },
) {}

export class FunctionDeclaration extends Struct(
  {
    type: tag('FunctionDeclaration'),
    id: () => Identifier,
  },
  { extends: Callable },
) {}
