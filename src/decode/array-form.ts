import type { DataForm } from '../shape/data-form.js';
import { reportUnknown } from './keys.js';

/** A tuple's JSON: an array of the fields that are not hidden. */
export const arrayForm: DataForm = {
  keysOf(fields) {
    let position = 0;
    return fields.map((entry) => (entry.hidden ? entry.name : position++));
  },
  pick(data, table, values) {
    for (let at = 0; at < (data.length as number); at++) {
      if (!table.has(at)) return true;
      if (at in data) values[table.get(at)!] = data[at];
    }
    return false;
  },
  reportOthers(data, table, context) {
    const positions = (data as unknown as unknown[]).keys();
    // An array that has a hidden item too has the later ones in the wrong places.
    if ([...table.keys()].some((key, at) => typeof key === 'number' && key !== at)) {
      const hint = 'An array has no hidden items. To give those, pass an object.';
      reportUnknown(positions, table, context, () => hint);
    } else if (context.unknown !== 'ignore') reportUnknown(positions, table, context);
  },
};
