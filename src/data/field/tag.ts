// A tag is a constant field. It has a plugin of its own, so that a union of chains ships without the
// checks, the datatypes and the plans. Beside any `field()`, that one's plugin takes over.
import { PLUGIN } from '../../core/class/blueprint.js';
import type { Plugin } from '../../core/class/shape.js';
import { optionsIn } from '../../core/value/argument-checks.js';
import { misuse, misuseIn, sortOf } from '../../core/value/errors.js';
import { isPlain } from '../../core/value/kind.js';
import type { Value } from '../../core/value/protocol.js';
import type { MergingPlugin } from '../../family/mix/joined-fields.js';
import { optionFeatures, type TagType } from '../../family/option-features.js';
import type { TagFunction } from '../../static-types/field-options.js';
import { DATATYPE } from '../datatype/datatype.js';
import { isLiteral, literalType } from '../types/primitive.js';
import { refuseSharedKeys } from './conflicts.js';
import { orderByTags } from './tag-order.js';

const addTo: TagType['addTo'] = (features, { fields, storage }) => {
  const { behaviour, encoding } = features;
  const tags = fields.filter(({ tag }) => tag !== undefined);
  function vet(record: Value): void {
    for (const { name, tag } of tags)
      if (record[name] !== tag)
        throw misuseIn(
          record.constructor,
          name,
          'is a tag, and was changed. Build a record of the other class.',
        );
    encoding!.vet?.(record);
  }
  behaviour.comparison!.orderByTags = orderByTags;
  return storage.lock === Object.freeze
    ? features
    : { ...features, encoding: { ...encoding!, vet } };
};

const plugin: Plugin = {
  featuresOf(blueprint) {
    const other = blueprint.fields.find(
      (entry) => (entry[PLUGIN] as Partial<MergingPlugin> | undefined)?.checkOptions,
    )?.[PLUGIN];
    if (other) return (other as Plugin).featuresOf(blueprint);
    refuseSharedKeys(blueprint);
    return optionFeatures(blueprint);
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
    ...{ required: false, default: value, type: { [DATATYPE]: literalType(value), addTo } },
    ...(alias !== undefined && { alias }),
    ...{ init: false, readonly: true, repr: false, [PLUGIN]: plugin, tag: value },
  });
}) as TagFunction;
