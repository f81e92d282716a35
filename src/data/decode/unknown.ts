// Data that no type describes.
import { type Datatype, leaf, type Leaf } from '../datatype/datatype.js';
import { plainForm } from '../form/entries.js';
import { fitsDepth } from '../issues/depth.js';

/** A type that stores data as it comes, so that only its depth is left to check. */
export function passingType(jobs: Leaf): Datatype {
  const type = leaf(jobs);
  return {
    ...type,
    readForm: plainForm,
    decode: (data, context, depth) =>
      fitsDepth(data, context, depth) ? type.decode(data, context, depth) : undefined,
  };
}

/** `Unknown`, which a field with no type is read as too. */
export const unknownType = /* @__PURE__ */ passingType({
  variant: 'unknown',
  expected: 'anything',
  sorts: ['string', 'number', 'boolean', 'null', 'array', 'object'],
  keepsBlank: true,
  accepts: () => true,
  describe: () => ({}),
});
