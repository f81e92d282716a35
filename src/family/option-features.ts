// What the options of fields and sealers change in a class's methods, calls and JSON. `Fields` alone
// ships without this file.
import { markKeywords } from '../core/class/bind.js';
import type { Blueprint, Entry } from '../core/class/blueprint.js';
import { allMethods } from '../core/class/methods.js';
import type { Behaviour, Features, KeywordRules } from '../core/class/shape.js';
import { quote, suggest } from '../core/value/errors.js';
import { hashMemo } from '../core/value/hash-memo.js';
import { defineData, type Dict } from '../core/value/protocol.js';
import { encodingOf, type TypedWriting } from './encoding.js';
import { guardHidden } from './hidden.js';

const CHECKS = ['convert', 'type', 'validate', 'onSet', 'readonly', 'lazy', 'derive'] as const;

/** Whether a field has an option that acts on assignment too. */
export const hasChecks = (entry: Entry): boolean => CHECKS.some((option) => entry[option]);

/** A field's `compare` function, which does not get the field's own `null` or `undefined`. */
const keyOf = ({
  compare: key,
  nullable,
  optional,
}: Entry): ((value: unknown) => unknown) | undefined =>
  typeof key === 'function'
    ? (value) =>
        (value === null ? nullable : value === undefined && optional) ? value : key(value)
    : undefined;

function behaviourOf({ fields, storage, coverage }: Blueprint): Behaviour {
  const compared = (coverage.compared ?? fields).filter((entry) => entry.compare !== false);
  const shown = (coverage.printed ?? fields).filter(
    (entry) => !entry.hidden && entry.repr !== false,
  );
  const names = compared.map((entry) => entry.name);
  const keys = compared.map(keyOf);
  return {
    methods: allMethods(),
    comparison: {
      names,
      keys: keys.some(Boolean) ? keys : undefined,
      memo: storage.lock === Object.freeze ? hashMemo : undefined,
      values: (record) =>
        names.map((name, at) => (keys[at] ? keys[at](record[name]) : record[name])),
    },
    compared,
    printing: { fields: () => shown },
    addGetters(prototype) {
      for (const { name, hidden } of storage.tuple ? [] : fields)
        if (hidden) guardHidden(prototype, name);
    },
  };
}

/** `kw()` for a constructor of the user's, which may take its last argument for an object of options. */
function markOpenly(keywords: Dict): unknown {
  const marker = markKeywords(keywords) as Dict;
  for (const key in keywords) {
    if (key in marker) defineData(marker, key, keywords[key]);
    else marker[key] = keywords[key];
  }
  return marker;
}

function keywordRulesOf({ fields, options, positional }: Blueprint): KeywordRules {
  const hasKwOnly = fields.some((entry) => entry.kwOnly);
  return {
    problemWith: ({ name, init, kwOnly }) =>
      init === false
        ? `${quote(name)} is not an argument. Leave it out.`
        : !!options.positionalOnly &&
          !kwOnly &&
          `${quote(name)} is positional-only. Pass it by position.`,
    fixFor(key) {
      const aliased = fields.find(({ alias }) => alias === key);
      const names = fields.flatMap(({ name, init }) => (init === false ? [] : name));
      return aliased
        ? `Use ${quote(aliased.name)}, or read data with fromDict.`
        : suggest(key, names);
    },
    fixForExtra: hasKwOnly ? 'Pass the rest by keyword.' : undefined,
    pack: !hasKwOnly
      ? undefined
      : positional.length || options.positionalOnly
        ? markOpenly
        : (keywords) => keywords,
  };
}

/** On a tag's type, so that other bundles ship without it: what tags add to the features of their class. */
export interface TagType {
  addTo(features: Features, blueprint: Blueprint): Features;
}

/** `writing` is what the fields' types add to their JSON, if they have any. */
export function optionFeatures(blueprint: Blueprint, writing?: TypedWriting): Features {
  const features = {
    behaviour: behaviourOf(blueprint),
    keywordRules: keywordRulesOf(blueprint),
    encoding: encodingOf(blueprint, writing),
  };
  const type = blueprint.fields.find(({ tag }) => tag !== undefined)?.type as TagType | undefined;
  return type?.addTo(features, blueprint) ?? features;
}
