// From what a user writes as a type to its datatype.
import { isFieldOptions } from '../../core/class/blueprint.js';
import { builtinName } from '../../core/class/class-source.js';
import { shapeOfClass } from '../../core/class/shape.js';
import { misuse, sortOf } from '../../core/value/errors.js';
import { temporalTag } from '../../core/value/kind.js';
import { memoize, type Class, type Dict } from '../../core/value/protocol.js';
import type { StandardSchema } from '../../static-types/standard-schema.js';
import { DATATYPE, type Datatype } from '../datatype/datatype.js';
import { unknownType } from '../decode/unknown.js';
import { typeMisuse } from '../issues/context.js';
import { dateType } from './date.js';
import { laterType } from './later.js';
import { listOf } from './list.js';
import { instanceType, objectType, opaqueType } from './opaque.js';
import { booleanType, numberType, stringType } from './primitive.js';
import { recordType } from './record.js';
import { isSchema, schemaType } from './schema.js';
import { temporalType, urlType } from './textual.js';

export const isType = (type: unknown): boolean =>
  Array.isArray(type)
    ? type.length === 1 && isType(type[0])
    : typeof type === 'function' || isSchema(type) || !!(type as Dict | undefined)?.[DATATYPE];

// Compiled to ES5, `() => T` has a prototype too; its name, or its lack of one, gives it away.
const isThunk = (type: Class): boolean =>
  !type.prototype ||
  ((type.name === '' || type.name === 'type') &&
    !!Object.getOwnPropertyDescriptor(type, 'prototype')?.writable &&
    !builtinName(type));

function resolveThunk(thunk: () => unknown): Datatype {
  const problem = 'has a type function that gives no type. Write type: () => SomeClass.';
  let type: unknown;
  try {
    type = thunk();
  } catch (cause) {
    throw typeMisuse(problem, { cause });
  }
  if (isFieldOptions(type))
    throw typeMisuse('has a type function that gives a field(). Write field(() => T, options).');
  if (!isType(type)) throw typeMisuse(problem);
  return datatypeOf(type);
}

function classType(type: Class): Datatype {
  const name = builtinName(type);
  switch (name) {
    case 'String':
      return stringType;
    case 'Number':
      return numberType;
    case 'Boolean':
      return booleanType;
    case 'Date':
      return dateType;
    case 'Object':
      return objectType;
    case 'Array':
      return listOf(unknownType);
    case 'URL':
      return urlType(type);
    case 'BigInt':
    case 'Symbol':
    case 'Function': {
      const sort = name.toLowerCase();
      return opaqueType(name, `a ${sort}`, (value) => typeof value === sort);
    }
  }
  const tag = temporalTag(type.prototype);
  return tag ? temporalType(type, tag) : instanceType(type, name);
}

function functionType(type: Class): Datatype {
  if (shapeOfClass(type)) return recordType(type);
  if (isSchema(type)) return schemaType(type);
  return isThunk(type)
    ? laterType(() => resolveThunk(type as unknown as () => unknown))
    : classType(type);
}

// One datatype for each function, which is how a recursive type is seen to meet itself.
const knownFunctionType = /* @__PURE__ */ memoize(functionType);

/** The datatype of anything that `isType` passes. */
export function datatypeOf(type: unknown): Datatype {
  if (Array.isArray(type)) return listOf(datatypeOf(type[0]));
  if (typeof type !== 'function')
    return ((type as Dict)[DATATYPE] as Datatype) ?? schemaType(type as StandardSchema);
  return knownFunctionType(type as Class);
}

/** The datatype of a function's first argument. */
export function typeArgument(caller: string, type: unknown, fix: string): Datatype {
  if (!isType(type)) throw misuse(caller, `got ${sortOf(type)}. ${fix}`);
  return datatypeOf(type);
}
