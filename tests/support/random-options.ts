// Random classes: fields with random options, put together in a random way.
import fc from 'fast-check';

const cents = (api, spy) =>
  api.codec(Number, {
    decode: spy((euros) => Math.round(euros * 100)),
    encode: (count) => count / 100,
    is: Number.isInteger,
  });

/** Each type, with the data and the value that it has for a number, and a converter that keeps its values. */
export const TYPES = {
  cents: { make: cents, data: (n) => n / 4, value: (n) => n * 25, tidy: Math.round, decodes: 1 },
  later: {
    make: (api, spy) => {
      const type = cents(api, spy);
      return [() => type];
    },
    data: (n) => [n / 4],
    value: (n) => [n * 25],
    tidy: (list) => list.map(Math.round),
    decodes: 1,
  },
  text: {
    make: (api, spy) =>
      api.codec(String, { decode: spy(Number), encode: String, is: Number.isInteger }),
    data: String,
    value: (n) => n,
    decodes: 1,
  },
  big: { make: (api) => api.BigInteger, data: String, value: BigInt, decodes: 0 },
  none: { make: () => undefined, data: (n) => n, value: (n) => n, decodes: 0 },
};

const flag = fc.constantFrom(false, false, true);
const digits = fc.integer({ min: 100_000, max: 999_999 });

const field = fc.record({
  type: fc.constantFrom(...Object.keys(TYPES)),
  absent: fc.constantFrom('required', 'required', 'default', 'factory'),
  convert: flag,
  validate: flag,
  onSet: flag,
  alias: flag,
  hidden: flag,
  readonly: flag,
  kwOnly: flag,
  /** The numbers behind its default, its data and its PATCH. */
  numbers: fc.uniqueArray(digits, { minLength: 3, maxLength: 3 }),
  isGiven: fc.boolean(),
  isPatched: fc.boolean(),
});

export const randomPlans = fc
  .record({
    fields: fc.array(field, { minLength: 2, maxLength: 4 }),
    frozen: fc.boolean(),
    joined: fc.constantFrom('chain', 'tuple', 'extend', 'mix'),
    code: fc.constantFrom('none', 'none', 'constructor', 'private', 'parent', 'both'),
  })
  .map((plan) => ({
    ...plan,
    fields: plan.fields
      .toSorted((a, b) => (a.absent !== 'required') - (b.absent !== 'required'))
      .map((each, at) => ({
        ...each,
        // Apart from the other fields' numbers, so that a search for one finds this field alone.
        numbers: each.numbers.map((number) => number + (at + 1) * 1_000_000),
        name: `f${at}`,
        key: each.alias ? `f_${at}` : `f${at}`,
        isGiven: each.isGiven || each.absent === 'required',
      })),
  }));

const withConstructor = (Base, log) =>
  class extends Base {
    constructor(...args) {
      super(...args);
      log.push('constructor');
    }
  };

const withPrivate = (Base, log) =>
  class extends Base {
    #run = log.push('constructor');
    get run() {
      return this.#run;
    }
  };

/** The class of a plan. Each callback adds its name to `log`; validators refuse what `isRefused` picks. */
export function classOf(api, { fields, frozen, joined, code }, log, isRefused = () => false) {
  function optionsOf(each) {
    const { make, value, tidy = (given) => given } = TYPES[each.type];
    const spy = (step) => (callback) => (given) => (
      log.push(`${step} ${each.name}`),
      callback(given)
    );
    const type = make(api, spy('decode'));
    const initial = () => value(each.numbers[0]);
    return api.field({
      ...(type && { type }),
      ...(each.absent === 'default' && { default: initial() }),
      ...(each.absent === 'factory' && { factory: spy('factory')(initial) }),
      ...(each.convert && { convert: spy('convert')(tidy) }),
      ...(each.validate && {
        validate: spy('validate')((given) => !isRefused() || `${given} is refused`),
      }),
      ...(each.onSet && { onSet: spy('onSet')(() => {}) }),
      ...(each.alias && { alias: each.key }),
      hidden: each.hidden,
      readonly: each.readonly,
      kwOnly: each.kwOnly,
    });
  }
  const chain = (start, some) =>
    some.reduce((link, each) => link[each.name](optionsOf(each)), start);
  const start =
    joined === 'tuple' ? api.Tuple : api.factory(api.classSealer, { frozen, inheritable: true });
  const isSplit = joined === 'extend' || joined === 'mix';
  const First = class extends chain(start, isSplit ? fields.slice(0, 1) : fields) {};
  const Parent = code === 'parent' || code === 'both' ? withConstructor(First, log) : First;
  const rest = fields.slice(1);
  const Joined = !isSplit
    ? Parent
    : joined === 'extend'
      ? chain(api.extend(Parent), rest)
      : api.mix(Parent, class extends chain(start, rest) {});
  const wrap =
    { constructor: withConstructor, both: withConstructor, private: withPrivate }[code] ??
    ((Base) => Base);
  return class Made extends wrap(Joined, log) {};
}
