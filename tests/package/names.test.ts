// Programs depend on these names. Add to the lists; never take one away.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { createProject, ROOT } from '../support/project';

const VALUES =
  `BareFields BigInteger Bytes ComparableMixin ConvertibleFields ConvertibleMixin Fields
  FrozenFields InheritableFields Integer Namespace PrintableMixin RegexValidate SlotsFields Struct
  Tuple Unknown ValidationError ValueMap ValueSet asDict asTuple assignFields autoclass classSealer
  codec compare deepCopy dictOf equals extend factory field fieldsOf fromDict hash intern isRecord jsonSchemaOf
  kw makeInit mapOf mix oneOf repr schemaOf setOf slotsSealer tag toDict tupleSealer`.split(/\s+/);

const TYPES = `AnyName Around Autoclass Builder ChainTrees Chains CodecSides Coercible Comparable
  Convertible Converts Copyable DataType DeclaredTypes Deep Described DictSides Extend
  Field FieldFunction FieldInfo FieldType FieldTypes FieldsLeftToName Finished
  FinishedInferring FinishedTyped FlaggedIn FromDict FromShape FromTree
  HasDefinition HasLayout HasShape HasWire Infer Inferring InstanceOf Issue JsonOf KeywordsFor
  JsonSchemaOptions Kw KwAfter LazySlot LeafSides LevelOf Loose LooseClass MapSides
  Mistake Mix MixinClass NamespaceClass NextDeclared NextInTree NotARecord OneOfSides
  Ordered Printable RecordClass RecordOf Schema SchemaOfFunction SealedBase
  SealerOptions SetSides Slot StandardIssue StandardProps StandardSchema Statics
  StructClass StructFunction StructInputs StructLevel StructOf StructSlot StructWire
  TakesDefault TakesPattern TakesShape TakesType TupleItems TupleMembers TupleOf TupleStatics TypeOption Wire WireOf WithRest
  WritesJson WrongCount`.split(/\s+/);

test.each(['fieldchain', 'fieldchain/csp'])('%s exports the pinned values', (entry) => {
  const { stdout } = createProject().node('-p', `Object.keys(require('${entry}')).sort().join()`);
  expect(stdout.split(',')).toEqual(VALUES);
});

test('the declarations export the pinned names, and each value has an example', () => {
  const file = join(ROOT, 'dist/index.d.cts');
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  expect(exported.map(({ name }) => name).sort()).toEqual([...VALUES, ...TYPES].sort());

  const hasExample = (symbol) =>
    checker
      .getAliasedSymbol(symbol)
      .getJsDocTags()
      .some(({ name }) => name === 'example');
  expect(exported.filter((symbol) => VALUES.includes(symbol.name) && !hasExample(symbol))).toEqual(
    [],
  );
});

test('every export is in the reference', () => {
  const reference = readFileSync(join(ROOT, 'docs/reference.md'), 'utf8');
  expect(
    [...VALUES, ...TYPES].filter((name) => !new RegExp(`\`${name}[\`(<]`).test(reference)),
  ).toEqual([]);
});
