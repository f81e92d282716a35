// Where data has each field of a record.
import { nextStep, type Step } from './form.js';

/** A field that data may have. */
export interface RecordKey {
  /** A tuple's fields go by position. */
  readonly key: string | number;
  readonly name: string;
  /** Whether a record cannot be read without it. */
  readonly isRequired: boolean;
  readonly tag: unknown;
}

/** Takes the next step of a form's key among these names. One that has a dot or a bracket of its own wins. */
export function stepAmong(names: readonly string[]): (path: string) => Step {
  const compound = names.filter((name) => /[.[]/.test(name)).sort((a, b) => b.length - a.length);
  return (path) => {
    const name = compound.find(
      (each) => path.startsWith(`.${each}`) && '.['.includes(path.charAt(each.length + 1)),
    );
    return name === undefined ? nextStep(path) : [name, path.slice(name.length + 1)];
  };
}
