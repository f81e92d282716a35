/** A second copy of the library, with no fast paths. */
export function loadGeneral() {
  let general;
  jest.isolateModules(() => {
    const names = Object.keys(jest.requireActual('../../src/compile/fast'));
    jest.doMock('../../src/compile/fast', () =>
      Object.fromEntries(names.map((name) => [name, () => undefined])),
    );
    general = jest.requireActual('../../src/index');
  });
  return general;
}
