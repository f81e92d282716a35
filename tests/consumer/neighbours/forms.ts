import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { expectTypeOf } from 'expect-type';
import { schemaOf } from 'fieldchain';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createFormControl } from 'react-hook-form';
import { Signup } from './model.js';

test('TanStack Form puts each issue at its field', async () => {
  const submitted: unknown[] = [];
  const form = new FormApi({
    defaultValues: { name: 'Ann', age: 3 },
    validators: { onChange: Signup },
    onSubmit: ({ value }) => void submitted.push(value),
  });
  const age = new FieldApi({ form, name: 'age' });
  form.mount();
  age.mount();
  await form.handleSubmit();
  assert.deepEqual(age.state.meta.errors, [{ path: ['age'], message: 'must be 18 or more' }]);
  age.handleChange(30);
  await form.handleSubmit();
  assert.deepEqual(submitted, [{ name: 'Ann', age: 30 }]);

  // @ts-expect-error the values do not fit the class
  new FormApi({ defaultValues: { name: 1, age: 3 }, validators: { onChange: Signup } });
});

test('react-hook-form reports issues and submits a record', async () => {
  const form = createFormControl({
    resolver: standardSchemaResolver(Signup),
    defaultValues: { name: 'Ann', age: 3 },
  });
  const seen: unknown[] = [];
  const submit = form.handleSubmit(
    (signup) => {
      expectTypeOf(signup.age).toEqualTypeOf<number>();
      seen.push(String(signup));
    },
    (errors) => seen.push(errors.age?.message),
  );
  await submit();
  form.setValue('age', 30);
  await submit();
  assert.deepEqual(seen, ['must be 18 or more', "Signup(name='Ann', age=30)"]);
  // @ts-expect-error no such field
  form.getValues('aeg');
});

test('with coerce, it takes the text of inputs', async () => {
  const form = createFormControl({
    resolver: standardSchemaResolver(schemaOf(Signup, { coerce: true })),
    defaultValues: { name: 'Ann', age: '30' },
  });
  const seen: string[] = [];
  await form.handleSubmit((signup) => seen.push(`${signup.greeting()} ${signup.age + 1}`))();
  assert.deepEqual(seen, ['Hello, Ann 31']);
});
