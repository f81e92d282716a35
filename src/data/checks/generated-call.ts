// How generated code calls the constructor of a class with checks, which must not take a value through a step twice.
import { callerOf } from '../../core/class/caller.js';
import { rebuild } from '../../core/class/rebuild.js';
import { keepSource } from '../../core/fast/generated-copy.js';
import { argumentsSource, quickCallSource } from '../../core/fast/quick-call.js';
import { compile, js, listWithHoles, termsOf } from '../../core/fast/source.js';
import { equals } from '../../core/value/equals.js';
import type { Class, Dict } from '../../core/value/protocol.js';
import type { CheckedInitializer } from './checks.js';
import { argumentsFillSource, fillSource } from './generated-store.js';

/**
 * `quickCallSource`, where the source before it has `context`, `known`, and in `meant` the values that need no step.
 * `steps` may have a `key` and a `prepare` for each field.
 */
export function checkedCallSource(
  type: Class,
  scope: Dict,
  isCopy: boolean,
  steps: Dict = {},
): string | false {
  const caller = callerOf(type);
  const { shape, needsNoClaim } = caller;
  const initializer = shape.initializer as CheckedInitializer | undefined;
  if (needsNoClaim || !initializer) return quickCallSource(caller, scope, isCopy);
  if (shape.mayChange || initializer.overridesIn(type.prototype)) return false;
  const terms = termsOf(shape);
  const { lock } = shape.storage;
  const source = js`
    return function finish(self, values) {
      const { meant, context, known } = this, issues = context.issues;
      ${terms.map(({ at, value }) => js`let ${value} = values[${at}];`)}
      ${fillSource(shape, initializer, 'self', steps, ({ at, value }) => js`${value} !== meant[${at}] ${isCopy && js`&& !equals(meant[${at}], ${value})`}`, isCopy ? undefined : 'meant')}
      if (issues.length > known) refuse(self, context, known);
      ${terms.map(({ at, key, value }) => js`if (${value} !== UNREAD) values[${at}] = self${key};`)}
      ${lock && js`lock(self);`}
      return self;
    };`;
  const [statements, args] = argumentsSource(terms, caller.way === 'keywords');
  Object.assign(scope, { rebuild, caller, finish: compile(shape, { ...steps, equals }, source) });
  return js`
    ${statements}
    ${listWithHoles('given', terms)}
    return rebuild(caller, { given, isChange: ${`${isCopy}`}, isFinal: ${`${lock === Object.freeze}`}, finish, meant, context, known }, [${args}]);`;
}

/** `Initializer.copySource`. */
export function copySource(
  initializer: CheckedInitializer,
  type: Class,
  scope: Dict,
): string | false {
  const { shape } = callerOf(type);
  const terms = termsOf(shape);
  if (initializer.isDirect(type))
    return js`
      const copy = new Type(blank);
      ${argumentsFillSource(shape, initializer, 'copy', scope, true)}
      ${shape.storage.lock && js`lock(copy);`}
      return copy;`;
  const call = checkedCallSource(type, scope, true);
  return (
    call &&
    js`
      const context = { issues: [] }, known = 0;
      const meant = [${terms.map(({ entry, key, value }) => js`${!entry.derive && js`${value} === MISSING ? self${key} :`} MISSING,`)}];
      ${keepSource(terms)}
      ${call}`
  );
}
