// What the types of fields add to writing a record.
import { type Blueprint, jsonKey } from '../../core/class/blueprint.js';
import type { Encoder } from '../../core/class/shape.js';
import { GENERATES_CODE } from '../../core/fast/paths.js';
import { compile, js, type Term, termsOf } from '../../core/fast/source.js';
import type { Dict, Value } from '../../core/value/protocol.js';
import type { Trim, TypedWriting } from '../../family/encoding.js';
import { type Checks, isOptional } from '../checks/checks.js';
import { encoded } from '../datatype/datatype.js';
import { placed } from '../issues/context.js';

/** A field's value as data. The field's own `null` or `undefined` is none of its type's. */
export function encodedField(checks: Checks, value: unknown): unknown {
  const { datatype, entry } = checks;
  const isDefault =
    value === undefined && !entry.required && !entry.factory && entry.default === undefined;
  try {
    return isDefault || checks.skips(value) ? value : encoded(datatype, value);
  } catch (error) {
    throw placed(error, checks);
  }
}

/** One level of a record as data, where the record has no properties but its fields. */
function fastEncoder(
  blueprint: Blueprint,
  all: readonly Checks[],
  general: Encoder,
  trim: Trim | undefined,
): Encoder | undefined {
  const shown = termsOf(blueprint).filter(({ entry }) => !entry.hidden);
  const scope: Dict = { general, encodedField, trim, shown: shown.map(({ entry }) => entry.name) };
  const dataOf = ({ at, key }: Term): string => {
    const { datatype } = (scope[`checks${at}`] = all[at]!);
    return datatype?.encode ? js`encodedField(checks${at}, record${key}),` : js`record${key},`;
  };
  const property = (term: Term): string => {
    if (term.entry.rest) return js`...${dataOf(term)}`;
    const key = JSON.stringify(jsonKey(term.entry));
    // Unless it is computed, the key `__proto__` sets the prototype.
    return js`${key === '"__proto__"' ? js`[${key}]` : key}: ${dataOf(term)}`;
  };
  const source = blueprint.storage.tuple
    ? js`return function encode(record) { return ${trim && 'trim'}([${shown.map(dataOf)}]); };`
    : js`
      return function encode(record) {
        let count = 0;
        for (const key in record) if (key !== shown[count++]) return general(record);
        return { ${shown.map(property)} };
      };`;
  return compile(blueprint, scope, source);
}

/** `Encoding.vet`. */
function vetOf(blueprint: Blueprint, all: readonly Checks[]): TypedWriting['vet'] {
  const terms = termsOf(blueprint).filter(
    ({ entry, at }) => !entry.hidden && all[at]!.datatype?.vet && !all[at]!.datatype.encode,
  );
  const general = (record: Value): void => {
    for (const { at } of terms) encodedField(all[at]!, record[blueprint.keys[at]!]);
  };
  // Most values are finite numbers.
  const source = (): string => js`
    return function vet(record) {
      let x;
      ${terms.map(({ at, key }) => js`if (typeof (x = record${key}) !== "number" || x - x !== 0) encodedField(all[${at}], x);`)}
    };`;
  let vet: typeof general | undefined;
  return terms.length
    ? (record) =>
        (vet ??=
          (GENERATES_CODE && compile(blueprint, { all, encodedField }, source())) || general)(
          record,
        )
    : undefined;
}

export const writingOf = (blueprint: Blueprint, all: readonly Checks[]): TypedWriting => ({
  writers: all.map((checks) => ({
    encode: checks.datatype?.encode && encodedField.bind(undefined, checks),
    isOptional: checks.datatype?.variant === 'schema' ? () => isOptional(checks) : undefined,
  })),
  vet: vetOf(blueprint, all),
  fastEncoder: (general, trim) =>
    GENERATES_CODE ? fastEncoder(blueprint, all, general, trim) : undefined,
});
