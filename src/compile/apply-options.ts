// What the options of fields and sealers add to a shape. `Fields` has none, and ships without this.
import { keywordRulesOf } from '../construct/keyword-rules.js';
import { encodingOf } from '../encode/options.js';
import { behaviourOf } from '../record/behaviour.js';
import { describeRecord } from '../schema/record.js';
import type { Shape } from '../shape/shape.js';
import { className, misuse } from '../value/errors.js';

export function applyOptions(shape: Shape): void {
  shape.encoding = encodingOf(shape);
  shape.keywordRules = keywordRulesOf(shape);
  shape.describe = (dialect) => describeRecord(shape, dialect);
  shape.behaviour = behaviourOf(shape);
  if (shape.options.initializer === false) {
    shape.passOn = (target, args, claim) => {
      if (!claim) shape.screen?.(target, args);
      return Array.from(args);
    };
    shape.refuseData = (target) => {
      throw misuse(className(target), 'has no constructor to take data. Mix it with BareFields.');
    };
  }
}
