import { expectTypeOf } from 'expect-type';
import { dictOf, field, Fields, fromDict, FrozenFields, oneOf, tag } from 'fieldchain';
import type { JsonOf } from 'fieldchain';

type Tree = Leaf | Branch;
class Leaf extends Fields<{ value: number; parent: Tree | null }>()
  .value(field(Number))
  .parent(field({ default: null, hidden: true })) {}
class Branch extends Fields<{ left: Tree; right: Tree }>()
  .left(field(oneOf(Leaf, () => Branch)))
  .right(field({ validate: (tree) => tree !== null })) {}
expectTypeOf(new Branch(new Leaf(1), new Leaf(2)).left).toEqualTypeOf<Tree>();

type Shape = Atom | Group | Zone;
class Atom extends Fields<{ size: number }>().size(field(Number)) {}
class Group
  extends Fields<{ first: Shape; rest: Shape[]; size: number }>()
    .first(field({ readonly: true, doc: 'The first' }))
    .rest(field([oneOf(Atom, () => Group)])).size {}
class Zone extends Fields<{ inner: Shape | null; all: Shape[]; size: number }>()
  .inner(field({ default: null }))
  .all(field({ factory: () => [] }))
  .size(0) {}
expectTypeOf(new Group(new Zone(), [new Atom(1)], 1).first).toEqualTypeOf<Shape>();

type Path = End | Step;
class End extends Fields.before<Path | null>(field({ default: null })) {}
class Step extends Fields.next<Path>(field({ readonly: true })).others<Path[]>(
  field({ factory: () => [] }),
) {}
expectTypeOf(new Step(new End()).others).toEqualTypeOf<Path[]>();

class Num extends FrozenFields.kind(tag('num')).value(field(Number)) {}
class Sum extends FrozenFields.kind(tag('sum')).terms(field([oneOf(Num, () => Sum)])) {}
class Scope extends FrozenFields.kind(tag('scope'))
  .names(field(dictOf(oneOf(Num, Sum, () => Scope))))
  .body(
    field(
      oneOf(
        Num,
        () => Sum,
        () => Scope,
      ),
    ),
  ) {}
expectTypeOf(fromDict(Sum, {}).terms).toEqualTypeOf<(Num | Sum)[]>();
expectTypeOf(fromDict(Scope, {}).body).toEqualTypeOf<Num | Sum | Scope>();
export const written: JsonOf<Sum> = {
  kind: 'sum',
  terms: [{ kind: 'sum', terms: [{ kind: 'num', value: 1 }] }],
};
// @ts-expect-error the innermost value is no number
export const wrong: JsonOf<Sum> = { kind: 'sum', terms: [{ kind: 'num', value: '1' }] };

class Author extends Fields.books(field([() => Book], { default: [] })) {}
class Book extends Fields.author(field(() => Author, { optional: true })) {}
expectTypeOf(new Book().author).toEqualTypeOf<Author | undefined>();
expectTypeOf(new Author().books).toEqualTypeOf<Book[]>();

class Trunk extends FrozenFields.type(tag('trunk'))
  .kids(field([() => Wood]))
  .main(field(() => Wood)) {}
class Twig extends FrozenFields.type(tag('twig')) {}
const Wood = oneOf(Trunk, Twig);
expectTypeOf(new Trunk([], new Twig()).main).toEqualTypeOf<Trunk | Twig>();

// A field with no type does not keep a class from referring to itself.
class Folder extends Fields.title.folders(field([() => Folder], { default: [] })) {}
expectTypeOf(new Folder('a').folders).toEqualTypeOf<Folder[]>();
