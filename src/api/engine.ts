import { fastCheckedStore, fastReader, fastWriter } from '../compile/fast.js';
import { datatypeOf } from './datatype-of.js';
import { describeData } from '../schema/document.js';
import { readData } from '../decode/root.js';
import type { Datatype } from '../datatype/datatype.js';
import { siteMisuse } from '../issues/misuse.js';
import { Checks } from '../construct/checks.js';
import { isGuarded, jsonKey, type Entry } from '../shape/entry.js';
import { createFiller } from '../construct/initializer.js';
import type { Engine, Shape } from '../shape/shape.js';
import { quote } from '../value/errors.js';

const typeOfEntry = (entry: Entry): Datatype | undefined => entry.type && datatypeOf(entry.type);

function refuseMeaningless({ fields, options, storage, label }: Shape): void {
  const keys = new Set<string>();
  for (const entry of fields) {
    const refuse = (problem: string): never => {
      throw siteMisuse({ label, name: entry.name }, problem);
    };
    if (keys.has(jsonKey(entry))) {
      refuse(`shares the JSON key ${quote(jsonKey(entry))} with another. Change the alias.`);
    }
    keys.add(jsonKey(entry));
    if (storage.tuple && entry.lazy) refuse('cannot be lazy in a frozen array. Use FrozenFields.');
    if ((storage.tuple || options.equalsDict) && (entry.compare ?? true) !== true) {
      refuse(
        `cannot set compare: it compares as a plain ${storage.tuple ? 'array' : 'object'}. Use Fields.`,
      );
    }
    if (options.initializer === false && (isGuarded(entry) || entry.factory)) {
      refuse('has options that need a constructor. Put them on the chain that has one.');
    }
  }
}

/** The engine that `field()` attaches to its result. */
export const engine: Engine = {
  prepare(shape) {
    refuseMeaningless(shape);
    const { fields, label } = shape;
    shape.checks = fields.map((entry) => new Checks(label, entry, typeOfEntry(entry)));
    if (fields.some((entry) => isGuarded(entry) || entry.factory))
      shape.filler = createFiller(shape, shape.checks);
  },
  read: (type, data, reading) => readData(datatypeOf(type), data, reading),
  describe: (type, target, io) => describeData(datatypeOf(type), target, io),
  store: fastCheckedStore,
  reader: fastReader,
  writer: fastWriter,
};
