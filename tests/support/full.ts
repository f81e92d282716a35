/** `.ci/run` sets FULL=1. Without it, `npm test` leaves out the slowest work. */
export const IS_FULL = !!process.env.FULL;

/** How many of a property test's cases to run, or to expect. */
export const scaled = (count) => (IS_FULL ? count : count / 5);

export const COMPILERS = IS_FULL
  ? ['typescript-5', 'typescript', 'typescript-7']
  : ['typescript-7'];
