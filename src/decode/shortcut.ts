// For a class whose own constructor passes its arguments on unchanged, as most do. Generated code
// compares them and stores the fields, and any doubt sends the record to `rebuild`.
import { stop } from '../construct/rebuild.js';
import type { DecodeContext } from '../issues/context.js';
import { underClaim, type Claim } from '../shape/claim.js';
import { isMisuse } from '../value/errors.js';
import type { Value } from '../value/protocol.js';
import { reportThrown } from './build.js';
import type { Plan } from './plan.js';

// A miss costs an exception, which is about what the shortcut saves on this many records.
const PENALTY = 5;

/** Ends a call whose arguments have changed on the way. */
export function miss(plan: Plan): never {
  plan.trust = -PENALTY;
  return stop();
}

/** Whether the call was enough: the record is `claim.instance`, or the context has its issues. */
export function takeShortcut(
  plan: Plan,
  claim: Claim,
  call: (claim: Claim) => Value,
  context: DecodeContext,
): boolean {
  const known = context.issues.length;
  try {
    if (underClaim(plan.customs![0]!.shape.mailbox, claim, call) === claim.instance) return true;
  } catch (error) {
    if (plan.trust > 0 && (claim.instance || !isMisuse(error))) {
      reportThrown(error, context, known);
      return true;
    }
  }
  plan.trust = -PENALTY;
  return false;
}
