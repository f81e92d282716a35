// What `kwOnly`, `init: false` and `positionalOnly` change in a call. `Fields` ships without this file.
import type { KeywordRules, Shape } from '../shape/shape.js';
import { quote } from '../value/errors.js';
import { keywordsFor } from './bind.js';
import { kw } from './kw.js';

export function keywordRulesOf(shape: Shape): KeywordRules {
  const { fields, options } = shape;
  const hasKwOnly = fields.some((entry) => entry.kwOnly);
  return {
    problemWith: ({ name, init, kwOnly }) =>
      init === false
        ? `${quote(name)} is not an argument. Leave it out.`
        : !!options.positionalOnly &&
          !kwOnly &&
          `${quote(name)} is positional-only. Pass it by position.`,
    fixForExtra: hasKwOnly ? 'Pass the rest by keyword.' : undefined,
    complete(args, values) {
      if (!hasKwOnly) return args;
      const keywords = keywordsFor(shape, values, (entry) => entry.kwOnly);
      return [...args, args.length || options.positionalOnly ? kw(keywords) : keywords];
    },
  };
}
