// What browsers and frameworks put into a form beside its values.
import {
  dictOf,
  field,
  fromDict,
  Integer,
  oneOf,
  setOf,
  Struct,
  toDict,
  Unknown,
} from 'fieldchain';
import { z } from 'zod';
import { faults } from '../../support/errors';

const read = (spec, text, options) =>
  toDict(fromDict(Struct(spec), new URLSearchParams(text), { coerce: true, ...options }));
const more = field(dictOf(Unknown), { rest: true });

describe.each(['photos', 'photos[]', 'photos[0]'])('an empty file input named %s', (name) => {
  class Album extends Struct({ photos: [File] }) {}
  const base = new Album({ photos: [new File(['x'], 'old')] });
  const names = (files, options) => {
    const form = new FormData();
    for (const file of files) form.append(name, file);
    return fromDict(Album, form, { coerce: true, ...options }).photos.map((photo) => photo.name);
  };
  const empty = new File([], '');

  test('keeps the files of a base, and is no file itself', () => {
    expect([
      names([empty], { base }),
      names([empty], { base, coerce: false }),
      names([empty]),
    ]).toEqual([['old'], ['old'], []]);
    expect(names([empty, new File(['y'], 'new')], { base })).toEqual(['new']);
  });
});

test.each(['ids[]=&ids[]=1&ids[]=2', 'ids=&ids=1&ids=2', 'ids[0]=1&ids[1]=&ids[2]=2'])(
  'a blank item is none in %s, unless it is a value',
  (text) => {
    for (const ids of [[Integer], setOf(Integer), field([Integer], { optional: true })])
      expect(read({ ids }, text)).toEqual({ ids: [1, 2] });
    expect(read({ ids: [String] }, text).ids).toContain('');
  },
);

test('a group of radio buttons with none selected is null, if that is allowed', () => {
  const spec = {
    a: field(oneOf('s', 'm'), { nullable: true }),
    b: oneOf(1, 2, null),
    c: field(Boolean, { nullable: true }),
  };
  expect(read(spec, '')).toEqual({ a: null, b: null, c: false });
  expect(read({ a: field(z.number().default(3), { nullable: true }) }, '')).toEqual({ a: 3 });
  expect(faults(() => read({ a: oneOf('s', 'm') }, ''))).toEqual(['a: is missing']);
});

test("the keys of React's actions, and _charset_, are skipped unless they are fields", () => {
  const text = '$ACTION_ID_1=&$ACTION_REF_2=&$ACTION_2:0={}&$ACTION_KEY=k&_charset_=UTF-8&a=1';
  expect([read({ a: Integer }, text), read({ more }, text)]).toEqual([{ a: 1 }, { a: '1' }]);
  expect(fromDict(dictOf(String), new URLSearchParams(text))).toEqual({ a: '1' });
  expect(read({ a: Integer, _charset_: String }, text)).toEqual({ a: 1, _charset_: 'UTF-8' });
});

test('brackets make a list in a rest field', () => {
  expect(read({ more }, 'color[]=red&color[]=blue&a.b[]=1')).toEqual({
    color: ['red', 'blue'],
    'a.b': ['1'],
  });
  expect(read({ more: field(dictOf([Integer]), { rest: true }) }, 'n[]=1')).toEqual({ n: [1] });
});

test('a PATCH keeps the line breaks of a text that has not been changed', () => {
  const Note = Struct({ text: field(String, { readonly: true }) });
  const base = new Note({ text: 'a\nb' });
  expect(fromDict(Note, new URLSearchParams({ text: 'a\r\nb' }), { base }).text).toBe('a\nb');
});
