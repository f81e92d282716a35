import { jsonSchemaOf } from 'fieldchain';
import { Order, Search } from './model.js';

const json = (schema: object) => ({ content: { 'application/json': { schema } } });
const order = jsonSchemaOf(Order, { io: 'output' });
const refused = { description: 'What is wrong with the request' };

export const openapi = {
  openapi: '3.1.0',
  info: { title: 'Orders', version: '1' },
  paths: {
    '/orders': {
      get: {
        parameters: [{ name: 'search', in: 'query', schema: jsonSchemaOf(Search) }],
        responses: {
          200: { description: 'The orders', ...json(jsonSchemaOf([Order], { io: 'output' })) },
          400: refused,
        },
      },
      post: {
        requestBody: json(jsonSchemaOf(Order)),
        responses: { 201: { description: 'Stored', ...json(order) }, 400: refused, 409: refused },
      },
    },
    '/orders/{id}': {
      patch: {
        parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
        requestBody: json(jsonSchemaOf(Order, { io: 'patch' })),
        responses: { 200: { description: 'Changed', ...json(order) }, 400: refused, 404: refused },
      },
    },
    '/imports': {
      post: {
        requestBody: { content: { 'text/csv': {} } },
        responses: { 201: { description: 'All rows are stored' }, 400: refused, 409: refused },
      },
    },
  },
};
