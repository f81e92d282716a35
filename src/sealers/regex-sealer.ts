import { field } from '../api/field.js';
import { isRegExp } from '../construct/validators.js';
import { fieldMisuse } from '../issues/misuse.js';
import { labelOf } from '../shape/shape.js';
import type { FieldInfo } from '../static-types/field.js';
import type { AnyClass, SealerOptions } from '../static-types/sealer.js';
import { classSealer } from './class-sealer.js';

function compilePattern(pattern: unknown): RegExp {
  if (typeof pattern === 'string') return new RegExp(pattern, 'y');
  if (isRegExp(pattern)) return new RegExp(pattern, `${pattern.flags.replace('y', '')}y`);
  throw new TypeError('not a RegExp or a string');
}

/** The sealer behind `RegexValidate`: it reads each default as the field's pattern. */
export function regexSealer(fields: readonly FieldInfo[], options: SealerOptions): AnyClass {
  const checked = fields.map(({ name, default: pattern }) => {
    try {
      return { name, ...field({ validate: compilePattern(pattern) }) };
    } catch (cause) {
      const problem =
        'needs a valid pattern. Give it a RegExp or a string, as in .code(/[A-Z]+$/).';
      throw fieldMisuse({ label: labelOf(options, fields), name }, problem, { cause });
    }
  });
  return classSealer(checked, { ...options, comparable: false, printable: false });
}
