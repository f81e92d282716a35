import { COMPILERS } from '../support/full';
import { RESERVED_NAMES } from '../support/reserved-names';
import { createProject } from '../support/project';

const PRELUDE = `import { BigInteger, classSealer, dictOf, factory, field, Fields, Integer, kw, oneOf, Struct, tag, Tuple } from 'fieldchain';
class Cake extends Fields<{ flavour: string; layers: number; iced: boolean }>().flavour.layers.iced(false) {}
class Pie extends Fields.flavour<string>().layers<number>().iced(false) {}
const Slice = Tuple.flavour<string>().layers<number>().iced(false);
interface User { id: number }
declare const user: User, headers: Record<string, string>;
class Loaded extends Fields.user<User>() {}
class Call extends Fields.headers<Record<string, string>>({}).method('GET').retries(0).cached(true) {}
class Box<T> extends Fields.value<{ value: T }> {}
class Pair extends Tuple.key<string>().value<number>() {}
class Listed extends factory(classSealer, { positionalOnly: true }).key<string>() {}
class Named extends factory(classSealer, { kwOnly: true }).key<string>() {}
const unseen = () => Fields;
class Wide extends Struct({
  title: String,
  ${Array.from({ length: 30 }, (_, n) => `option${n}: field([String], { optional: true })`).join()}
}) {}`;

const COUNT = 'it takes 2 to 3 by position, or keywords';
const WRONG_TYPE = /[Tt]ype 'string' is not assignable to (parameter of )?type 'number'\.$/;
const GENERATE = 'run npx fieldchain types';

const CALLS = [
  ["({ flavour: 'a', layres: 1 })", "'layres' does not exist"],
  ["({ flavour: 'a' })", "Property 'layers' is missing"],
  ["({ flavour: 'a', layers: '1' })", WRONG_TYPE],
  ["('a', '1')", WRONG_TYPE],
  ["('a')", COUNT],
  ["('a', 1, true, 4)", COUNT],
  ['()', COUNT],
];

const KW_CALLS = [
  ["('a', kw({ layres: 1 }))", "'layres' is not a keyword here"],
  ["('a', kw({ layers: '1' }))", WRONG_TYPE],
  ["('a', kw({ iced: true }))", "Property 'layers' is missing"],
  ["('a', 1).copy({ layres: 1 })", "Did you mean to write 'layers'?"],
];

const called = (callee, calls) => calls.map(([call, message]) => [callee + call, message]);

// No internal name comes before the count.
const counted = (sentence) => new RegExp(`^(?!.*fieldchain).*"it takes ${sentence}"`);

const DISAGREES = "field 'a' disagrees with its declared type";
const reserved = (name) => `'${name}' is reserved: rename the field and give it an alias`;

// Each is some code, what its error says, and the length that the error stays under.
const MISTAKES = [
  ["new Wide({ title: 'a', optoin7: [] })", "Did you mean to write 'option7'?", 300],
  ["new Wide({ title: 'a', colour: 1 })", "'colour' does not exist", 300],
  ['new Wide({ option1: [], option2: [] })', "Property 'title' is missing", 300],
  ["new Wide({ title: 'a' }).copy({ titel: 'b' })", "Did you mean to write 'title'?", 300],
  ['Struct({ compare: String })', reserved('compare'), 300],
  ['{ const spec = { tags: [String] }; Struct(spec) }', 'SpecAsConst', 1500],
  ...RESERVED_NAMES.map((name) => [
    `(class extends Struct({ '${name}': Date }) {})`,
    reserved(name),
    330,
  ]),
  ['Struct({ size: 3 })', 'field({ default })', 300],
  ['Fields<{ a: number }>().a(field(BigInteger))', DISAGREES, 400],
  ['Fields<{ a: number; b: 1 }>().a(field(String))', DISAGREES, 400],
  ["Fields<{ a: 'open' }>().a(field(oneOf('open', 'paid')))", DISAGREES, 400],
  ["Fields<{ a: 'card' }>().a(tag('cash'))", DISAGREES, 400],
  ['Fields<{ a: string }>().a(field(String, { optional: true }))', DISAGREES, 400],
  ['Fields<{ a: Record<string, string> }>().a(field(dictOf(Integer)))', DISAGREES, 400],
  ['Fields.a<number>()(field(String))', DISAGREES, 400],
  [
    '(class extends Fields.first(field(String, { optional: true })).second<string>() {})',
    "'second' follows an optional one: move it earlier, make it kwOnly, or use Struct",
  ],
  ...called('new Cake', [...CALLS, ...KW_CALLS]),
  ...called('new Pie', [...CALLS, ...KW_CALLS]),
  ...called('Slice', CALLS),
  ['new Pie()', counted('2 to 3 by position, or keywords'), 300],
  ['Slice()', counted('2 to 3 by position, or keywords'), 300],
  ['new Pair()', counted('2 by position, or keywords'), 300],
  ['new Box()', counted('1 by position, or keywords'), 300],
  ['new Listed()', counted('1 by position'), 300],
  ['new Named()', counted('keywords'), 300],
  ['new Loaded(user)', 'write { user }'],
  ['new Loaded({ usr: user })', "'usr' does not exist"],
  ['new Box(user)', 'write { value }'],
  ['new Call(headers)', 'write { headers }', 1200],
  ['Fields.value<string>(field({ convert: String }))', 'write .value<Type>()(field(...))'],
  ['Fields.key<string>(field({ kwOnly: true })).value', 'write .key<Type>()(field(...))'],
  ['(class<T> extends Fields.value<{ valeu: T }> {})', "'valeu' is not a field"],
  ['(class<T> extends Fields.value(null)<{ value: T }> {})', "'value' disagrees with its own type"],
  ['(class<T> extends unseen().crumb<{ crumb: T }> {})', GENERATE],
  ['field(String, { default: 3 })', "a value of the field's type"],
  ["field(String, { defualt: '' })", "Did you mean to write 'default'?"],
  ['Fields<{ a: string }>().a(3)', "'number' is not assignable to parameter of type 'string"],
  ['(class extends unseen().flavour<string>().crust<string>() {})', GENERATE],
  ['(class extends unseen().flavour<string>() {})', GENERATE],
  ['(class extends unseen().flavour<string>().layers<number>().iced(false).hot(1) {})', GENERATE],
];

describe.each(COMPILERS)('%s', (compiler) => {
  const project = createProject({
    'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', noEmit: true } },
    'a.ts': [PRELUDE, ...MISTAKES.map(([code]) => `${code};`)].join('\n'),
  });
  project.fieldchain('types');
  const errors = project.tsc(compiler).stdout.split(/\n(?=a\.ts)/);
  const firstLine = PRELUDE.split('\n').length + 1;

  test.each(MISTAKES.map(([code, message, limit = 500], at) => [code, message, limit, at]))(
    '%s says %s',
    (_, message, limit, at) => {
      const said = errors
        .filter((error) => error.startsWith(`a.ts(${firstLine + at},`))
        .map((error) => error.replace(/^.*?TS\d+: /, '').replace(/\s+/g, ' '));
      expect(said).toEqual([expect.stringMatching(asPattern(message))]);
      expect(said[0].length).toBeLessThan(limit);
    },
  );
});

function asPattern(message) {
  return typeof message === 'string' ? message.replace(/[.?({})$]/g, '\\$&') : message;
}
