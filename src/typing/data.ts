/** The type of `fromDict`. */
export type FromDict = <Instance>(
  type: new (...args: never) => Instance,
  data: unknown,
  options?: { unknown?: 'error' | 'ignore' | undefined },
) => Instance;
