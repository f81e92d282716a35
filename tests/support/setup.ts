// Runs before each file that tests the library in Jest's own process.
import { useSeed } from './seeds';

useSeed(1);

// The library answers from the general code if generated code does not compile, so no result shows that.
const uncompiled = [];
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    try {
      return new target(...args);
    } catch (error) {
      uncompiled.push(`${error} in ${args.at(-1)}`);
      throw error;
    }
  },
});

function requireCompiled() {
  const [first] = uncompiled.splice(0);
  if (first) throw new Error(`Generated code did not compile. ${first}`);
}

afterEach(requireCompiled);
afterAll(requireCompiled);
