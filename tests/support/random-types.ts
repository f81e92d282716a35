// Random types. A sample has `make(api)`, which gives the type in one copy of the library, and
// `data`, an arbitrary of JSON that the type reads.
import fc from 'fast-check';

const sample = (sort, make, data) => ({ sort, make, data });
const dates = fc.date({
  min: new Date('0001-01-01'),
  max: new Date('9999-01-01'),
  noInvalidDate: true,
});
const key = fc.constantFrom('a', 'b', 'toString', '1', 'it"s');

const LEAVES = [
  sample('string', () => String, fc.string()),
  sample(
    'number',
    () => Number,
    fc.integer().map((n) => n / 8),
  ),
  sample('boolean', () => Boolean, fc.boolean()),
  sample(
    'string',
    () => Date,
    dates.map((date) => date.toISOString()),
  ),
  sample(
    'string',
    () => URL,
    fc.nat().map((n) => `http://localhost/${n}`),
  ),
  sample('number', (api) => api.Integer, fc.maxSafeInteger()),
  sample('string', (api) => api.BigInteger, fc.bigInt().map(String)),
  sample(
    'string',
    (api) => api.Bytes,
    fc.uint8Array().map((bytes) => Buffer.from(bytes).toString('base64')),
  ),
  sample('literal', (api) => api.oneOf('on', 0.5), fc.constantFrom('on', 0.5)),
];

const few = { maxLength: 3 };

/** A member of a union has a `kind`, which is its tag, or with `byKey` a key of its own. */
function recordOf({ builder, fields, rest }, kind, byKey) {
  const isTuple = builder === 'Tuple' && !kind;
  const others = isTuple ? undefined : rest;
  const named = fields
    .map((field, at) => ({
      ...field,
      name: `f${at}`,
      key: field.options.alias ? `f_${at}` : `f${at}`,
    }))
    .toSorted((a, b) => !!a.options.optional - !!b.options.optional);
  const make = (api) => {
    const start = api[builder === 'Tuple' && kind ? 'Fields' : builder];
    const known = named.reduce(
      (chain, { name, key, type, options }) =>
        chain[name](api.field(type.make(api), { ...options, alias: options.alias && key })),
      !kind
        ? start
        : byKey
          ? start[kind](api.field(String))
          : start.tag(api.tag(kind, { alias: 'kind' })),
    );
    const more = others && api.field(api.dictOf(others.make(api)), { rest: true });
    return class Made extends (more ? known.more(more) : known) {};
  };
  const marker = byKey ? kind : 'kind';
  const valueOf = ({ type, options }) => (options.nullable ? fc.option(type.data) : type.data);
  const data = isTuple
    ? fc.tuple(...named.map(valueOf))
    : fc.record(
        {
          ...(kind && { [marker]: fc.constant(kind) }),
          ...(others && { other: others.data, more: others.data }),
          ...Object.fromEntries(named.map((field) => [field.key, valueOf(field)])),
        },
        {
          requiredKeys: [
            ...(kind ? [marker] : []),
            ...named.filter(({ options }) => !options.optional).map(({ key }) => key),
          ],
        },
      );
  return sample(isTuple ? 'array' : 'object', make, data);
}

const unionOf = (members) =>
  sample(
    'any',
    (api) => api.oneOf(...members.map(({ make }) => make(api))),
    fc.oneof(...members.map(({ data }) => data)),
  );

const options = fc.oneof(
  fc.constantFrom(
    {},
    {},
    { optional: true },
    { nullable: true },
    { alias: true },
    { readonly: true },
    { validate: () => true },
  ),
);

export const { record: randomRecords } = fc.letrec((tie) => {
  const plan = fc.record({
    builder: fc.constantFrom('Fields', 'FrozenFields', 'Tuple'),
    fields: fc.array(fc.record({ type: tie('type'), options }), { minLength: 1, maxLength: 3 }),
    rest: fc.option(fc.constantFrom(...LEAVES), { nil: undefined, freq: 2 }),
  });
  const wrap = (change) => tie('type').map(change);
  return {
    record: plan.map((given) => recordOf(given)),
    type: fc.oneof(
      { maxDepth: 3 },
      { weight: 6, arbitrary: fc.constantFrom(...LEAVES) },
      tie('record'),
      wrap(({ make, data }) => sample('array', (api) => [make(api)], fc.array(data, few))),
      wrap(({ sort, make, data }) => sample(sort, (api) => () => make(api), data)),
      wrap(({ make, data }) => sample('array', (api) => api.setOf(make(api)), fc.array(data, few))),
      wrap(({ make, data }) =>
        sample('object', (api) => api.dictOf(make(api)), fc.dictionary(key, data)),
      ),
      wrap(({ make, data }) =>
        sample('object', (api) => api.mapOf(String, make(api)), fc.dictionary(key, data)),
      ),
      fc
        .tuple(tie('type'), tie('type'))
        .map(([k, v]) =>
          sample(
            'array',
            (api) => api.mapOf([k.make(api)], v.make(api)),
            fc.array(fc.tuple(fc.array(k.data, few), v.data), few),
          ),
        ),
      fc
        .tuple(plan, plan, fc.boolean())
        .map(([a, b, byKey]) => unionOf([recordOf(a, 'one', byKey), recordOf(b, 'two', byKey)])),
      fc
        .uniqueArray(tie('type'), { minLength: 1, maxLength: 3, selector: ({ sort }) => sort })
        .map((members) =>
          unionOf(members.some(({ sort }) => sort === 'any') ? members.slice(0, 1) : members),
        ),
    ),
  };
});

/** JSON with one thing changed, at a place that `choices` picks. */
export function mutated(data, choices, junk) {
  const [choice, ...rest] = choices;
  if (typeof data !== 'object' || !data || choice === undefined) return junk;
  const copy = Array.isArray(data) ? [...data] : { ...data };
  const keys = Object.keys(copy);
  const key = keys[choice % (keys.length + 1)];
  if (key === undefined) copy[Array.isArray(copy) ? copy.length : 'stray'] = junk;
  else if (junk === undefined && !rest.length) delete copy[key];
  else copy[key] = mutated(copy[key], rest, junk);
  return copy;
}
