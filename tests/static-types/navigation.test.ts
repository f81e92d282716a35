import ts from 'typescript';
import { createEditor, definitionsAt } from '../support/editor';
import { createProject } from '../support/project';

const IMPORT = "import { extend, field, Fields, kw, Struct, Tuple } from 'fieldchain';\n";
const DOC = '/** How tall it is. */';
const SHAPE = `{ flavour: string;\n${DOC}\nlayers: number }`;
const BASE = 'class Base extends Fields<{ flavour: string }>().flavour {}';

const CLASSES = {
  'a shape-first record': `class Cake extends Fields<${SHAPE}>().flavour.layers(1) {}`,
  'a shape-first tuple': `class Cake extends Tuple<${SHAPE}>().flavour.layers {}`,
  'a shape-first child': `${BASE} class Cake extends extend(Base)<{\n${DOC}\nlayers: number }>().layers {}`,
  'a shape-first parent': `class Base extends Fields<${SHAPE}>().flavour.layers {}
    class Cake extends extend(Base)<{ iced: boolean }>().iced(false) {}`,
  'a declared record': `class Cake extends Fields.flavour<string>()\n${DOC}\n.layers(1) {}`,
  'a declared record with options': `class Cake extends Fields.flavour(field(String))\n${DOC}\n.layers(field(Number)) {}`,
  'a declared tuple': `class Cake extends Tuple.flavour<string>()\n${DOC}\n.layers<number>() {}`,
  'a declared child': `${BASE} class Cake extends extend(Base)\n${DOC}\n.layers<number>() {}`,
  'a declared parent': `class Base extends Fields.flavour<string>()\n${DOC}\n.layers<number>() {}
    class Cake extends extend(Base).iced(false) {}`,
};

const SPEC = `{ flavour: String,\n${DOC}\nlayers: Number }`;
const STRUCTS = {
  'a Struct': `class Cake extends Struct(${SPEC}) {}`,
  'a mutable Struct with options': `class Cake extends Struct({ flavour: field(String, { readonly: true }),
    \n${DOC}\nlayers: field(Number, { default: 1 }) }, { frozen: false }) {}`,
  'a Struct from a spread': `const spec = ${SPEC}; class Cake extends Struct({ ...spec }) {}`,
  'a Struct that extends': `${BASE} class Cake extends Struct({\n${DOC}\nlayers: Number }, { extends: Base }) {}`,
  'a Struct under a Struct': `class Base extends Struct(${SPEC}) {}
    class Cake extends Struct({ iced: field(Boolean, { default: false }) }, { extends: Base }) {}`,
  'a Struct under a chain': `class Base extends Struct(${SPEC}) {}
    class Cake extends extend(Base)<{ iced: boolean }>().iced(false) {}`,
};

const USES = `
const cake = new Cake({ flavour: 'lemon', layers: 2 });
new Cake('lemon', kw({ layers: 3 }));
cake.copy({ layers: 4 });
cake.layers;
`;

const placesOf = (text) => [...text.matchAll(/layers/g)].map(({ index }) => index);

function lineAndOffset(text, index) {
  const lines = text.slice(0, index).split('\n');
  return { line: lines.length, offset: lines.at(-1).length + 1 };
}

// One server answers for all projects, since it takes a second to start.
const uses = [];
let definitions;

describe.each(Object.entries({ ...CLASSES, ...STRUCTS }))('%s', (kind, declaration) => {
  const isPositional = kind in CLASSES;
  const source = IMPORT + declaration + (isPositional ? USES : USES.replace(/.*kw.*/, ''));
  const places = placesOf(source);
  const project = createProject({
    'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', lib: ['es2022'] } },
    'cake.ts': source,
  });
  project.fieldchain('types');
  const { service, file, open } = createEditor(project, ['cake.ts', 'fieldchain-env.d.ts']);
  const use = uses.push({ file, ...lineAndOffset(source, places.at(-1)) }) - 1;

  test('renaming a field from any use renames every use', () => {
    expect(service.getSemanticDiagnostics(file)).toEqual([]);
    for (const place of places) {
      const renamed = service
        .findRenameLocations(file, place, false, false, {})
        .filter(({ fileName }) => fileName === file)
        .map(({ textSpan }) => textSpan.start);
      expect(service.getRenameInfo(file, place, {}).canRename).toBe(true);
      expect(renamed.sort((a, b) => a - b)).toEqual(places);
    }
  });

  test('the doc comment shows on hover', () => {
    for (const place of places.slice(isPositional ? -4 : -3)) {
      const { documentation } = service.getQuickInfoAtPosition(file, place);
      expect(ts.displayPartsToString(documentation)).toBe('How tall it is.');
    }
  });

  test("go to definition lands in the user's source", () => {
    const found = (definitions ??= definitionsAt(uses))[use];
    const definition = { file: project.path('cake.ts'), start: lineAndOffset(source, places[0]) };
    expect(found[0]).toMatchObject(definition);
    for (const other of found) expect(other).toMatchObject(definition);
  });

  test('the keywords are offered', () => {
    const at = open(`${IMPORT}${declaration}\nnew Cake({ flavour: 'a', ¦ })`);
    const { entries } = service.getCompletionsAtPosition(file, at, {});
    expect(entries.map(({ name }) => name)).toContain('layers');
  });

  if (!isPositional) return;
  test.each(['new Cake(¦)', "new Cake('lemon', ¦)", "new Cake('lemon', 2¦)"])(
    'signature help for %s shows the positional form',
    (call) => {
      const at = open(`${IMPORT}${declaration}\n${call}`);
      const { items, selectedItemIndex } = service.getSignatureHelpItems(file, at, {});
      const shown = items[selectedItemIndex].parameters
        .map(({ displayParts }) => ts.displayPartsToString(displayParts))
        .join(', ');
      expect(shown).toMatch(
        kind.includes('declared') ? /: string, layers\??: number/ : /^\w+: string, \w+\??: number/,
      );
    },
  );
});

test("renaming a generic record's field from a use renames it in the chain and in the shape", () => {
  const source = `${IMPORT}class Cake<T> extends Fields.flavour<string>().layers<{ layers: T }> {}${USES}`;
  const project = createProject({ 'a.ts': source });
  project.fieldchain('types');
  const { service, file } = createEditor(project, ['a.ts', 'fieldchain-env.d.ts']);
  const renamed = service
    .findRenameLocations(file, source.lastIndexOf('layers'), false, false, {})
    .filter(({ fileName }) => fileName === file)
    .map(({ textSpan }) => textSpan.start);
  expect(renamed.sort((a, b) => a - b)).toEqual(placesOf(source));
});

test('a name that cannot be a parameter gets one like it', () => {
  const source = `${IMPORT}class Header extends Fields['content-type'].default['1st'] {}\nnew Header(¦)`;
  const project = createProject({ 'a.ts': source.replace('¦', '') });
  project.fieldchain('types');
  const { service, file, open } = createEditor(project, ['a.ts', 'fieldchain-env.d.ts']);
  const { items, selectedItemIndex } = service.getSignatureHelpItems(file, open(source), {});
  expect(items[selectedItemIndex].parameters.map(({ name }) => name)).toEqual([
    'content_type',
    'default_',
    '_1st',
    'keywords',
  ]);
});

test('chains that start alike keep their own doc comments', () => {
  const source = `${IMPORT}
    class Dog extends Fields /** What it answers to. */ .name.breed {}
    class File extends Fields /** Without the folder. */ .name.size {}
    new Dog(1, 2).name; new File(1, 2).name;`;
  const project = createProject({ 'a.ts': source });
  project.fieldchain('types');
  const { service, file } = createEditor(project, ['a.ts', 'fieldchain-env.d.ts']);
  const docs = [...source.matchAll(/name;/g)].map(({ index }) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, index).documentation),
  );
  expect(docs).toEqual(['What it answers to.', 'Without the folder.']);
});
