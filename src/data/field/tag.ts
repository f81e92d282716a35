// A tag is a constant field. It has a plugin of its own, so that a union of chains ships without the
// checks, the datatypes and the plans. Beside any `field()`, that one's plugin takes over.
import { type Blueprint, type Entry, MISSING, PLUGIN } from '../../core/class/blueprint.js';
import { storeFields } from '../../core/class/construct.js';
import { type Initializer, type Plugin, shapeOfClass } from '../../core/class/shape.js';
import { orDefault } from '../../core/fast/constructor.js';
import { GENERATES_CODE } from '../../core/fast/paths.js';
import { js, termsOf } from '../../core/fast/source.js';
import { optionsIn } from '../../core/value/argument-checks.js';
import { misuse, sortOf } from '../../core/value/errors.js';
import { isPlain } from '../../core/value/kind.js';
import { optionFeatures } from '../../family/option-features.js';
import type { TagFunction } from '../../static-types/field-options.js';
import { isImmutable, tagAccessorOf } from '../checks/accessor.js';
import { tagTypeOf, type TypedField } from '../checks/checks.js';
import { fieldSource, storeScope } from '../checks/generated-store.js';
import { isBlank } from '../datatype/coerce.js';
import { DATATYPE } from '../datatype/datatype.js';
import type { Dialect, ReadForm } from '../datatype/jobs.js';
import { dataIn } from '../decode/from-record.js';
import { decodeUntyped } from '../decode/untyped.js';
import { recordForm } from '../form/record-form.js';
import { headerFor } from '../json-schema/dialect.js';
import { describeEntry, type DescribeField, describeRecord } from '../json-schema/record-schema.js';
import type { TypedSchema } from '../standard.js';
import { isLiteral, literalType } from '../types/primitive.js';
import { refuseUnstorable } from './conflicts.js';

function tagInitializer(blueprint: Blueprint): Initializer {
  const { fields } = blueprint;
  const accessors = fields.map((entry) =>
    entry.tag === undefined || isImmutable(blueprint) ? undefined : tagAccessorOf(entry),
  );
  return {
    initialize(self, values, isPrepared) {
      fields.forEach(({ name, tag }, index) => {
        values[index] = tag ?? values[index];
        if (accessors[index]) Object.defineProperty(self, name, accessors[index]);
        else storeFields(blueprint, self, values, isPrepared, index, index + 1);
      });
    },
    sourceFor(self, scope) {
      if (!GENERATES_CODE) return '';
      Object.assign(scope, storeScope({ accessors }));
      return js`${termsOf(blueprint).map((term) => fieldSource({ accessors }, self, term, orDefault(term)))}`;
    },
  };
}

const formFieldOf = (entry: Entry): TypedField => ({
  ...{ entry, name: entry.name, datatype: tagTypeOf(entry) },
  skips: () => false,
});

const typedSchema: TypedSchema = {
  decoderOf: (type) => (input, context) => {
    const shape = shapeOfClass(type)!;
    const readForm: ReadForm = (...args) =>
      recordForm(shape, shape.fields.map(formFieldOf)).readForm(...args);
    const data = dataIn(shape, readForm, input, context, 0);
    if (context.issues.length) return undefined;
    return decodeUntyped(type, data, context, (value, index) => {
      const literal = tagTypeOf(shape.fields[index]!);
      if (!literal || value === MISSING || value === undefined) return value;
      return context.coerce && isBlank(value) ? MISSING : literal.decode(value, context, 1);
    });
  },
  describe(type, target, io) {
    const dialect = { target, io } as Dialect;
    const describeField: DescribeField = (entry) => {
      const literal = tagTypeOf(entry);
      const [keywords, isRequired] = describeEntry(entry, io, literal && (() => undefined));
      const description = entry.doc && { description: entry.doc };
      return [
        { ...literal?.describe(dialect), ...description, ...keywords },
        !!literal || isRequired,
      ];
    };
    return { ...headerFor(target), ...describeRecord(shapeOfClass(type)!, dialect, describeField) };
  },
};

const plugin: Plugin = {
  featuresOf(blueprint) {
    const other = blueprint.fields.find((entry) => entry[PLUGIN] && entry.tag === undefined)?.[
      PLUGIN
    ];
    if (other && other !== plugin) return (other as Plugin).featuresOf(blueprint);
    refuseUnstorable(blueprint);
    return { ...optionFeatures(blueprint), initializer: tagInitializer(blueprint), typedSchema };
  },
};

/**
 * Declares a constant field that names its class in a `oneOf`. The field is not an argument and is not
 * printed, but is written to JSON, under its `alias` if it has one.
 * @example
 * class Card extends FrozenFields.kind(tag('card')).last4(field(String)) {}
 * new Card('4242').kind; // 'card'
 */
export const tag = ((value: unknown, given?: unknown): unknown => {
  if (!isLiteral(value) || value === null)
    throw misuse('tag', `got ${sortOf(value)}. Pass a string, a number or a boolean.`);
  const { alias } = optionsIn('tag', isPlain(given) ? given : undefined, { alias: [] });
  if (alias !== undefined && typeof alias !== 'string')
    throw misuse('tag', `'alias' must be a string; got ${sortOf(alias)}.`);
  return Object.freeze({
    ...{ required: false, default: value, type: { [DATATYPE]: literalType(value) } },
    ...(alias !== undefined && { alias }),
    ...{ init: false, readonly: true, repr: false, [PLUGIN]: plugin, tag: value },
  });
}) as TagFunction;
