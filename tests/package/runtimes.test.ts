// Runtimes that lack what Node has.
import { createProject, printing } from '../support/project';

const project = createProject();

test.each([
  ['FinalizationRegistry', 'true true'],
  ['FinalizationRegistry, WeakRef', 'true false'],
])('intern works with no %s', (missing, expected) => {
  project.write({
    'main.js': `const { WeakRef } = globalThis;
      for (const name of '${missing}'.split(', ')) delete globalThis[name];
      const { FrozenFields, intern } = await import('fieldchain');
      class Cell extends FrozenFields.at {}
      const [kept, dropped] = [intern(new Cell(-1)), new WeakRef(intern(new Cell(-2)))];
      for (let round = 0; round < 4; round++) {
        await new Promise(setImmediate);
        gc();
        for (let at = 0; at < 3000; at++) intern(new Cell(round * 3000 + at));
      }
      console.log(intern(new Cell(-1)) === kept && intern(new Cell(-2)).at === -2, !dropped.deref());`,
  });
  expect(project.node('--expose-gc', 'main.js')).toEqual(printing(expected));
});
