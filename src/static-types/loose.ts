import type { Inherited } from './class.js';
import type { LooseInstance } from './instance.js';
import type { HasDefinition } from './markers.js';
import type { Slot, Undeclared } from './slot.js';
import type { StandardProps } from './standard-schema.js';

/** A class whose fields are not known. */
export interface LooseClass<Traits, Parent> extends HasDefinition<Traits, Slot[]> {
  new (...args: any[]): Inherited<Parent> & LooseInstance<Traits>;
  readonly '~standard': StandardProps<Inherited<Parent> & LooseInstance<Traits>>;
}

interface LooseNames<Traits, Parent> {
  readonly [name: string]: Loose<Traits, Parent>;
}

// It has no `from` or `of` for a tuple: no type fits both the next link and a subclass's own static.
/** A link of a chain that has neither a shape nor a declaration: any name may follow. */
export interface Loose<Traits, Parent>
  extends LooseClass<Traits, Parent>, LooseNames<Traits, Parent> {
  // A function's own members would beat the index signature.
  readonly name: Loose<Traits, Parent>;
  readonly length: Loose<Traits, Parent>;
  readonly arguments: Loose<Traits, Parent>;
  readonly caller: Loose<Traits, Parent>;
  new <_Shape extends Undeclared>(...args: any[]): Inherited<Parent> & LooseInstance<Traits>;
  readonly '~standard': Loose<Traits, Parent> & LooseClass<Traits, Parent>['~standard'];
  (value?: unknown): Loose<Traits, Parent>;
  /** @deprecated This chain is not declared, so the type is lost. Run `npx fieldchain types`. */
  <_Type>(value?: unknown): Loose<Traits, Parent>;
  (first: unknown, second: unknown, ...rest: unknown[]): Inherited<Parent> & LooseInstance<Traits>;
}

/** The start of a chain that continues a class whose fields are not known. */
export type LooseBuilder<Traits, Parent> = {
  readonly [Name in 'name' | 'length' | 'arguments' | 'caller']: Loose<Traits, Parent>;
} & { readonly [name: string]: Loose<Traits, Parent>; <_Shape>(): Loose<Traits, Parent> };
