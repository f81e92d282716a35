import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020';

const [draft07, draft2020] = [Ajv, Ajv2020].map((Class) =>
  addFormats(new Class({ strict: false, strictSchema: true, ownProperties: true, logger: false })),
);

/** Ajv's validator for a schema, in the draft that the schema names. */
export const validatorFor = (schema) =>
  (schema.$schema.includes('2020') ? draft2020 : draft07).compile(schema);
