// `CheckedInitializer.fill` as source, for a generated constructor, copy or decoder.
import type { Blueprint } from '../../core/class/blueprint.js';
import { assignment, js, type Term, termsOf } from '../../core/fast/source.js';
import { defineMember, type Dict } from '../../core/value/protocol.js';
import {
  type CheckedInitializer,
  type Checks,
  INVALID,
  isGuarded,
  STORE,
  UNREAD,
} from './checks.js';

/** The condition under which a field's variable is not yet what to store, and has to go through its `prepare`. */
type NeedsWork = (term: Term) => string | false;

/**
 * Stores and validates the fields' variables on `self`. The source before it has the `context`, its `issues`, and how many
 * of those are `known`. This adds to `scope` what else it names, with each field's `key` and `prepare` unless those are there.
 */
export function fillSource(
  blueprint: Blueprint,
  { accessors, hasStore, block, refuse, all }: CheckedInitializer,
  self: string,
  scope: Dict,
  needsWork: NeedsWork,
  lastArgument?: string,
): string {
  const terms = termsOf(blueprint);
  Object.assign(scope, {
    STORE,
    UNREAD,
    INVALID,
    block,
    refuse,
    lock: blueprint.storage.lock,
    defineMember,
    define: Object.defineProperty,
  });
  all.forEach(({ name, accepts, prepare, validate, onSet }, at) => {
    const members = { key: name, accepts, prepare, validate, onSet, accessor: accessors[at] };
    for (const [key, member] of Object.entries(members)) scope[key + at] ??= member;
  });
  function store(term: Term): string {
    const { at, key, value } = term;
    const condition = needsWork(term);
    return js`
      ${condition && js`if ((${condition}) && (${value} = prepare${at}(${value}, ${self}, context, ${lastArgument ?? js`key${at}`})) === INVALID) block(${self}, ${at}); else`} {
        ${hasStore && js`${self}[STORE][${at}] = ${value};`}
        ${accessors[at] ? js`define(${self}, ${key.slice(1, -1)}, accessor${at});` : term.entry.hidden && !blueprint.storage.tuple ? js`defineMember(${self}, ${term.name}, ${value});` : assignment(self, term)}
      }`;
  }
  const inspect =
    (step: 'validate' | 'onSet') =>
    ({ at, value }: Term) =>
      all[at]![step] &&
      js`
      if (${value} !== INVALID && ${value} !== UNREAD ${step === 'onSet' && '&& issues.length === known'})
        ${step}${at}(${value}, ${self}, context, key${at});`;
  return js`
    ${hasStore && js`define(${self}, STORE, { value: [${terms.map(() => 'UNREAD,')}], writable: true });`}
    ${terms.map(store)}
    ${terms.map(inspect('validate'))}
    ${terms.map(inspect('onSet'))}`;
}

/** Whether a default is the same value for every record, and needs no step. */
function isConstant({ entry, accepts }: Checks): boolean {
  const { required, factory, derive, default: value } = entry;
  return !required && !factory && !derive && Object(value) !== value && accepts(value);
}

/** `Initializer.sourceFor`. In a copy of `self`, the fields' variables have the changes or `MISSING`. */
export function argumentsFillSource(
  blueprint: Blueprint,
  initializer: CheckedInitializer,
  self: string,
  scope: Dict,
  isCopy?: boolean,
): string {
  const fill = fillSource(blueprint, initializer, self, scope, ({ entry, at, key, value }) => {
    if (entry.derive) return js`${value} = UNREAD, false`;
    const isRefused = isGuarded(entry) ? js`!accepts${at}(${value})` : 'false';
    if (isCopy) return js`${value} === MISSING ? (${value} = self${key}, false) : ${isRefused}`;
    if (entry.tag !== undefined) return js`${value} = default${at}, false`;
    if (isConstant(initializer.all[at]!))
      return js`${value} === undefined ? (${value} = default${at}, false) : ${isRefused}`;
    return js`${!entry.required && js`${value} === undefined ||`} ${isRefused}`;
  });
  return js`
    const issues = [], known = 0, context = { issues };
    ${fill}
    if (issues.length) refuse(${self}, context);`;
}
