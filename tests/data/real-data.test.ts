// Files from npm packages go through short models, and come back as they were.
import { parse } from 'acorn';
import {
  dictOf,
  field,
  fromDict,
  Integer,
  jsonSchemaOf,
  oneOf,
  Struct,
  tag,
  Tuple,
  Unknown,
} from 'fieldchain';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { feature } from 'topojson-client';
import { validatorFor } from '../support/ajv';

const ROOT = join(__dirname, '../..');
const MODULES = join(ROOT, 'node_modules');
const readJson = (...path) => JSON.parse(readFileSync(join(MODULES, ...path), 'utf8'));
const optional = (type) => field(type, { optional: true });
const rest = field(dictOf(Unknown), { rest: true });

const sorted = (value) =>
  JSON.stringify(JSON.parse(JSON.stringify(value)), (_key, node) =>
    node?.constructor === Object
      ? Object.fromEntries(Object.entries(node).sort(([a], [b]) => (a < b ? -1 : 1)))
      : node,
  );

/** Reads each sample, and checks what is written and both schemas. */
function roundTrip(type, samples) {
  const checks = ['input', 'output'].map((io) => validatorFor(jsonSchemaOf(type, { io })));
  return samples.map((data) => {
    const record = fromDict(type, data);
    expect(sorted(record)).toBe(sorted(data));
    expect(checks.map((fits) => fits(data))).toEqual([true, true]);
    return record;
  });
}

test("GitHub's webhook examples", () => {
  class User extends Struct({ login: String, id: Integer, rest }) {}
  class Repository extends Struct({
    fullName: field(String, { alias: 'full_name' }),
    home: field(URL, { alias: 'html_url' }),
    owner: User,
    rest,
  }) {}
  const event = {
    action: optional(String),
    sender: optional(User),
    repository: optional(Repository),
    rest,
  };
  const thread = Struct({ number: Integer, title: optional(String), rest });
  class IssueEvent extends Struct({ ...event, issue: thread }) {}
  class PullEvent extends Struct({ ...event, pull: field(thread, { alias: 'pull_request' }) }) {}
  class OtherEvent extends Struct(event) {}

  const events = readJson('@octokit/webhooks-examples/api.github.com/index.json');
  const classes = Object.fromEntries(
    events.map(({ name, examples }) => [
      name,
      new Set(
        roundTrip(oneOf(IssueEvent, PullEvent, OtherEvent), examples).map(
          (each) => each.constructor,
        ),
      ),
    ]),
  );
  expect([classes.issues, classes.pull_request, classes.push]).toEqual(
    [IssueEvent, PullEvent, OtherEvent].map((type) => new Set([type])),
  );
});

test('GeoJSON made from world-atlas', () => {
  class Position extends Tuple.lon(field(Number)).lat(field(Number)).height(optional(Number)) {}
  class Polygon extends Struct({ type: tag('Polygon'), coordinates: [[Position]] }) {}
  class MultiPolygon extends Struct({ type: tag('MultiPolygon'), coordinates: [[[Position]]] }) {}
  class Feature extends Struct({
    type: tag('Feature'),
    geometry: oneOf(Polygon, MultiPolygon),
    rest,
  }) {}
  class Collection extends Struct({ type: tag('FeatureCollection'), features: [Feature] }) {}

  const maps = ['countries', 'land'].map((name) => {
    const topology = readJson(`world-atlas/${name}-110m.json`);
    return feature(topology, topology.objects[name]);
  });
  const [countries] = roundTrip(Collection, maps);
  const iceland = countries.features.find((each) => each.rest.properties.name === 'Iceland');
  expect(iceland.geometry.coordinates[0][0].lat).toBeGreaterThan(63);
});

test('the package.json files in node_modules', () => {
  class Person extends Struct({ name: optional(String), email: optional(String), rest }) {}
  const Exports = oneOf(
    String,
    null,
    [() => Exports],
    dictOf(() => Exports),
  );
  class Manifest extends Struct({
    name: String,
    version: String,
    author: optional(oneOf(String, Person)),
    bin: optional(oneOf(String, dictOf(String))),
    exports: optional(Exports),
    dependencies: optional(dictOf(String)),
    rest,
  }) {}

  const names = readdirSync(MODULES).flatMap((name) =>
    name[0] === '@'
      ? readdirSync(join(MODULES, name)).map((inner) => join(name, inner))
      : name[0] === '.'
        ? []
        : name,
  );
  const manifests = roundTrip(
    Manifest,
    names.map((name) => readJson(name, 'package.json')),
  );
  expect(manifests.filter(({ author }) => author instanceof Person).length).toBeGreaterThan(20);
});

test("acorn's tree of one of our files", () => {
  const Child = oneOf(
    String,
    Number,
    Boolean,
    null,
    [() => Child],
    () => Node,
    () => Text,
    () => Pattern,
  );
  class Text extends Struct({ raw: String, cooked: String }) {}
  class Pattern extends Struct({ pattern: String, flags: String }) {}
  class Node extends Struct({
    type: String,
    start: Integer,
    end: Integer,
    rest: field(dictOf(Child), { rest: true }),
  }) {}

  const source = readFileSync(join(ROOT, 'bench/size.js'), 'utf8');
  const tree = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  const [program] = roundTrip(Node, [JSON.parse(JSON.stringify(tree))]);
  expect(program.rest.body[0].type).toBe('ImportDeclaration');
  expect(fromDict(Node, tree).equals(program)).toBe(true);
});
