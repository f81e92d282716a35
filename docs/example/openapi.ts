import { jsonSchemaOf, type FieldType } from 'fieldchain';
import { Order, Search } from './model.js';

const schemas = {};
const json = (type: FieldType, io: 'input' | 'output' | 'patch') => ({
  content: { 'application/json': { schema: jsonSchemaOf(type, { io, components: schemas }) } },
});
const order = json(Order, 'output');
const refused = { description: 'What is wrong with the request' };

export const openapi = {
  openapi: '3.1.0',
  info: { title: 'Orders', version: '1' },
  paths: {
    '/orders': {
      get: {
        parameters: [
          { name: 'search', in: 'query', schema: jsonSchemaOf(Search, { components: schemas }) },
        ],
        responses: {
          200: { description: 'The orders', ...json([Order], 'output') },
          400: refused,
        },
      },
      post: {
        requestBody: json(Order, 'input'),
        responses: {
          201: { description: 'Stored', ...order },
          400: refused,
          409: refused,
          415: refused,
        },
      },
    },
    '/orders/{id}': {
      patch: {
        parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
        requestBody: json(Order, 'patch'),
        responses: {
          200: { description: 'Changed', ...order },
          400: refused,
          404: refused,
          415: refused,
        },
      },
    },
    '/imports': {
      post: {
        requestBody: { content: { 'text/csv': {} } },
        responses: {
          201: { description: 'All rows are stored' },
          400: refused,
          409: refused,
          415: refused,
        },
      },
    },
  },
  components: { schemas },
};
