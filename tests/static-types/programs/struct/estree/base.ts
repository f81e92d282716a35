// ESTree as far as ES2015, without classes, templates and modules. The other files import each other.
import { field, Integer, Struct } from 'fieldchain';

const offset = field(Integer, { default: 0, compare: false, repr: false });

export class Located extends Struct({ start: offset, end: offset }) {}
