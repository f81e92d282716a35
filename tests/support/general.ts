const PATHS = '../../src/core/fast/paths';

/** A second copy of the library, with no fast paths. */
export function loadGeneral() {
  let general;
  jest.isolateModules(() => {
    const names = Object.keys(jest.requireActual(PATHS));
    jest.doMock(PATHS, () => ({
      ...Object.fromEntries(names.map((name) => [name, () => undefined])),
      GENERATES_CODE: false,
    }));
    general = jest.requireActual('../../src/index');
  });
  return general;
}
