// What the options of fields and sealers change in a class's methods, calls and JSON. `Fields` alone
// ships without this file.
import { keywordsFor, markKeywords } from '../core/class/bind.js';
import type { Blueprint, Entry } from '../core/class/blueprint.js';
import { comparable, copyable, printable } from '../core/class/methods.js';
import type { Behaviour, Features, KeywordRules } from '../core/class/shape.js';
import { quote, suggest } from '../core/value/errors.js';
import { hashMemo } from '../core/value/hash-memo.js';
import { type Comparison, defineData, INSPECT, type Value } from '../core/value/protocol.js';
import { inspectRecord } from '../core/value/repr.js';
import { encodingOf, type TypedWriting } from './encoding.js';
import { guardHidden } from './hidden.js';

function comparedValue({ name, compare: key, nullable, optional }: Entry, record: Value): unknown {
  const value = record[name];
  const isAbsent = value === null ? nullable : value === undefined && optional;
  return typeof key === 'function' && !isAbsent ? key(value) : value;
}

function behaviourOf({ fields, options, storage, coverage }: Blueprint): Behaviour {
  const { compared = fields, printed = fields } = coverage;
  const compares = options.comparable !== false;
  const prints = options.printable !== false;
  const counted = compared.filter((entry) => entry.compare !== false);
  const shown = printed.filter((entry) => !entry.hidden && entry.repr !== false);
  const names = counted.map((entry) => entry.name);
  const hasKeyFunctions = counted.some((entry) => typeof entry.compare === 'function');
  return {
    methods: {
      ...(compares && comparable),
      ...(prints && printable),
      ...((compares || prints) && options.initializer !== false && copyable),
      ...((prints || fields.some((entry) => entry.hidden)) && { [INSPECT]: inspectRecord }),
    },
    comparison: compares
      ? {
          names,
          hasKeyFunctions,
          // A tag's type brings this, so that other bundles ship without it.
          orderByTags: (fields.find(({ tag }) => tag !== undefined)?.type as Comparison | undefined)
            ?.orderByTags,
          memo: storage.lock === Object.freeze ? hashMemo : undefined,
          values: (record) => counted.map((entry) => comparedValue(entry, record)),
        }
      : undefined,
    comparedAsIs: compares && !hasKeyFunctions ? counted : [],
    printing: { curly: options.curly, fields: () => shown },
    addGetters(prototype) {
      for (const { name, hidden } of storage.tuple ? [] : fields)
        if (hidden) guardHidden(prototype, name);
    },
  };
}

function keywordRulesOf(blueprint: Blueprint): KeywordRules {
  const { fields, options } = blueprint;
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
    complete(args, values) {
      if (!hasKwOnly) return args;
      const keywords = keywordsFor(blueprint, values, (entry) => entry.kwOnly);
      if (!args.length && !options.positionalOnly) return [keywords];
      // The user's constructor may take its last argument for an object of options.
      const marker = markKeywords(keywords) as object;
      for (const key in keywords) defineData(marker, key, keywords[key]);
      return [...args, marker];
    },
  };
}

/** `writing` is what the fields' types add to their JSON, if they have any. */
export const optionFeatures = (blueprint: Blueprint, writing?: TypedWriting): Features => ({
  behaviour: behaviourOf(blueprint),
  keywordRules: keywordRulesOf(blueprint),
  encoding: encodingOf(blueprint, writing),
});
