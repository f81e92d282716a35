/** How many objects a walk visits before it looks for a repeat, and how deep it may recurse. */
export const FUEL = 400;

/**
 * What keeps a walk from circling, or from taking every path to a shared object. Recording an
 * object costs far more than visiting it, so a walk records only samples until one comes up twice.
 */
export interface Guard {
  /** Visits left until the next one that is recorded. */
  fuel: number;
  met?: Map<object, Set<object>>;
  /** Once set, every visit is recorded. */
  repeats?: boolean | undefined;
}

/** Records a pair, tells whether it is new, and gives the walk fuel for its next stretch. */
export function meet(guard: Guard, a: object, b: object): boolean {
  const met = (guard.met ??= new Map());
  const partners = met.get(a) ?? new Set();
  const isNew = !partners.has(b);
  met.set(a, partners.add(b));
  guard.repeats ||= !isNew;
  // The stretches differ in length. Equal ones could make every sample in a cycle a Map's entry, which
  // is a new array each time and so never comes up twice.
  guard.fuel = guard.repeats ? 0 : Math.imul(met.size, 0x9e3779b1) >>> 23;
  return isNew;
}
