import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { generateText, Output } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { expectTypeOf } from 'expect-type';
import { schemaOf } from 'fieldchain';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Account, Signup, WRITTEN } from './model.js';

const answering = (answer: object) =>
  new MockLanguageModelV3({
    doGenerate: {
      content: [{ type: 'text', text: JSON.stringify(answer) }],
      finishReason: { unified: 'stop', raw: undefined },
      usage: {
        inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: 1, text: 1, reasoning: 0 },
      },
      warnings: [],
    },
  });

test("the AI SDK sends a class's JSON Schema and gives back a record", async () => {
  const model = answering({ name: 'Ann', age: 30 });
  const request = { prompt: 'Who?', output: Output.object({ schema: Signup }) };
  const { output } = await generateText({ ...request, model });
  expectTypeOf(output.age).toEqualTypeOf<number>();
  assert(output.equals(new Signup('Ann', 30)));
  const format = model.doGenerateCalls[0]?.responseFormat;
  assert.deepEqual(format?.type === 'json' && format.schema?.required, ['name', 'age']);
  await assert.rejects(
    generateText({ ...request, model: answering({ name: 'Ann', age: 3 }) }),
    /did not match schema/,
  );
});

test('the MCP SDK lists, checks and calls a tool', async () => {
  const server = new McpServer({ name: 'server', version: '1' });
  server.registerTool('age', { inputSchema: Signup }, (signup) => {
    expectTypeOf(signup.age).toEqualTypeOf<number>();
    return { content: [{ type: 'text', text: String(signup) }] };
  });
  server.registerTool(
    'open',
    { inputSchema: schemaOf(Signup), outputSchema: Account },
    (signup) => ({
      content: [{ type: 'text', text: signup.greeting() }],
      structuredContent: JSON.parse(JSON.stringify(new Account(7n, new Date(0)))),
    }),
  );
  const client = new Client({ name: 'client', version: '1' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);

  const { tools } = await client.listTools();
  assert.deepEqual(tools[0]?.inputSchema.required, ['name', 'age']);
  const call = (name: string, age: number) =>
    client.callTool({ name, arguments: { name: 'Ann', age } });
  assert.deepEqual((await call('age', 30)).content, [
    { type: 'text', text: "Signup(name='Ann', age=30)" },
  ]);
  assert.match(JSON.stringify(await call('age', 3)), /must be 18 or more.*"isError":true/);
  assert.deepEqual((await call('open', 30)).structuredContent, WRITTEN);
  await client.close();
});
