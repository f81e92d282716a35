import { oneOf, Struct, tag, type Infer } from 'fieldchain';
import { Located } from './base.js';
import { Expression, Identifier, MemberExpression, Property } from './expressions.js';

export class ArrayPattern extends Struct(
  {
    type: tag('ArrayPattern'),
    elements: [oneOf(() => Pattern, null)],
  },
  { extends: Located },
) {}

export class ObjectPattern extends Struct(
  {
    type: tag('ObjectPattern'),
    properties: [() => Property],
  },
  { extends: Located },
) {}

export class RestElement extends Struct(
  {
    type: tag('RestElement'),
    argument: () => Pattern,
  },
  { extends: Located },
) {}

export class AssignmentPattern extends Struct(
  {
    type: tag('AssignmentPattern'),
    left: () => Pattern,
    right: () => Expression,
  },
  { extends: Located },
) {}

export const Pattern = oneOf(
  () => Identifier,
  () => MemberExpression,
  ArrayPattern,
  ObjectPattern,
  RestElement,
  AssignmentPattern,
);
export type Pattern = Infer<typeof Pattern>;
