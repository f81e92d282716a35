import { field, Integer, Struct } from 'fieldchain';
import { Identifier } from './expressions.js';
import { Pattern } from './patterns.js';
import { BlockStatement } from './statements.js';

const offset = field(Integer, { default: 0, compare: false, repr: false });

export class Located extends Struct({ start: offset, end: offset }) {}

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
