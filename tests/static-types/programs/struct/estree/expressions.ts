import { field, oneOf, Struct, tag, Unknown, type Infer } from 'fieldchain';
import { Located } from './base.js';
import { ArrowFunctionExpression, FunctionExpression } from './functions.js';
import { Pattern } from './patterns.js';

export class Identifier extends Struct(
  {
    type: tag('Identifier'),
    name: String,
  },
  { extends: Located },
) {}

export class Literal extends Struct(
  {
    type: tag('Literal'),
    value: Unknown,
    raw: String,
    regex: field(Struct({ pattern: String, flags: String }), { optional: true }),
  },
  { extends: Located },
) {}

export class ThisExpression extends Struct(
  {
    type: tag('ThisExpression'),
  },
  { extends: Located },
) {}

export class ArrayExpression extends Struct(
  {
    type: tag('ArrayExpression'),
    elements: [
      oneOf(
        () => Expression,
        () => SpreadElement,
        null,
      ),
    ],
  },
  { extends: Located },
) {}

export class ObjectExpression extends Struct(
  {
    type: tag('ObjectExpression'),
    properties: [() => Property],
  },
  { extends: Located },
) {}

export class UnaryExpression extends Struct(
  {
    type: tag('UnaryExpression'),
    operator: oneOf('-', '+', '!', '~', 'typeof', 'void', 'delete'),
    prefix: Boolean,
    argument: () => Expression,
  },
  { extends: Located },
) {}

export class UpdateExpression extends Struct(
  {
    type: tag('UpdateExpression'),
    operator: oneOf('++', '--'),
    prefix: Boolean,
    argument: () => Expression,
  },
  { extends: Located },
) {}

export class BinaryExpression extends Struct(
  {
    type: tag('BinaryExpression'),
    operator: String,
    left: () => Expression,
    right: () => Expression,
  },
  { extends: Located },
) {}

export class LogicalExpression extends Struct(
  {
    type: tag('LogicalExpression'),
    operator: oneOf('||', '&&'),
    left: () => Expression,
    right: () => Expression,
  },
  { extends: Located },
) {}

export class AssignmentExpression extends Struct(
  {
    type: tag('AssignmentExpression'),
    operator: String,
    left: () => Pattern,
    right: () => Expression,
  },
  { extends: Located },
) {}

export class MemberExpression extends Struct(
  {
    type: tag('MemberExpression'),
    object: () => Expression,
    property: () => Expression,
    computed: Boolean,
  },
  { extends: Located },
) {}

export class ConditionalExpression extends Struct(
  {
    type: tag('ConditionalExpression'),
    test: () => Expression,
    consequent: () => Expression,
    alternate: () => Expression,
  },
  { extends: Located },
) {}

export class CallExpression extends Struct(
  {
    type: tag('CallExpression'),
    callee: () => Expression,
    arguments: [
      oneOf(
        () => Expression,
        () => SpreadElement,
      ),
    ],
  },
  { extends: Located },
) {}

export class NewExpression extends Struct(
  {
    type: tag('NewExpression'),
    callee: () => Expression,
    arguments: [
      oneOf(
        () => Expression,
        () => SpreadElement,
      ),
    ],
  },
  { extends: Located },
) {}

export class SequenceExpression extends Struct(
  {
    type: tag('SequenceExpression'),
    expressions: [() => Expression],
  },
  { extends: Located },
) {}

export class YieldExpression extends Struct(
  {
    type: tag('YieldExpression'),
    argument: field(() => Expression, { nullable: true }),
    delegate: Boolean,
  },
  { extends: Located },
) {}

export class SpreadElement extends Struct(
  {
    type: tag('SpreadElement'),
    argument: () => Expression,
  },
  { extends: Located },
) {}

export class Property extends Struct(
  {
    type: tag('Property'),
    key: () => Expression,
    value: oneOf(
      () => Expression,
      () => Pattern,
    ),
    kind: oneOf('init', 'get', 'set'),
    method: Boolean,
    shorthand: Boolean,
    computed: Boolean,
  },
  { extends: Located },
) {}

export const Expression = oneOf(
  Identifier,
  Literal,
  ThisExpression,
  ArrayExpression,
  ObjectExpression,
  UnaryExpression,
  UpdateExpression,
  BinaryExpression,
  LogicalExpression,
  AssignmentExpression,
  MemberExpression,
  ConditionalExpression,
  CallExpression,
  NewExpression,
  SequenceExpression,
  YieldExpression,
  () => FunctionExpression,
  () => ArrowFunctionExpression,
);
export type Expression = Infer<typeof Expression>;
