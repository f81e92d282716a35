// The methods of a class, and the fields that they cover, under its options.
import type { Entry } from '../shape/entry.js';
import type { Behaviour, Shape } from '../shape/shape.js';
import { inspectRecord } from '../value/inspect.js';
import { INSPECT, type Value } from '../value/protocol.js';
import { comparable, copyable, printable } from './methods.js';

function comparedValue({ name, compare: key, nullable, optional }: Entry, record: Value): unknown {
  const value = record[name];
  const isAbsent = value === null ? nullable : value === undefined && optional;
  return typeof key === 'function' && !isAbsent ? key(value) : value;
}

export function behaviourOf({ fields, options, storage, coverage }: Shape): Behaviour {
  const { compared = fields, printed = fields } = coverage;
  const compares = options.comparable !== false;
  const prints = options.printable !== false;
  const counted = compared.filter((entry) => entry.compare !== false);
  const shown = printed.filter((entry) => !entry.hidden && entry.repr !== false);
  return {
    methods: {
      ...(compares && comparable),
      ...(prints && printable),
      ...((compares || prints) && options.initializer !== false && copyable),
      ...((prints || fields.some((entry) => entry.hidden)) && { [INSPECT]: inspectRecord }),
    },
    comparison: compares
      ? {
          kind: storage.tuple ? 'Array' : options.equalsDict ? 'Object' : undefined,
          names: counted.map((entry) => entry.name),
          values: (record) => counted.map((entry) => comparedValue(entry, record)),
        }
      : undefined,
    comparedAsIs:
      compares && !counted.some((entry) => typeof entry.compare === 'function') ? counted : [],
    printing: { curly: options.curly, fields: () => shown },
  };
}
