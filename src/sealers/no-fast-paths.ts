// Takes the place of both fast-*.ts files in `fieldchain/csp`, so that the general code runs alone.

/**
 * No generated constructor.
 * @example fastConstructor() // undefined
 */
export const fastConstructor = (): undefined => undefined;

/**
 * No generated methods.
 * @example fastMethods() // undefined
 */
export const fastMethods = (): undefined => undefined;
