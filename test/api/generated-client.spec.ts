import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Scratch } from '@payapay/testing/contracts';
import { clientTypesOf } from '@payapay/testing/generate';
import { ROOT } from '@payapay/testing/processes';
import { todaysOpenApi } from '@payapay/testing/release';
import ts from 'typescript';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const START = `
import createClient from 'openapi-fetch';
import type { paths } from './api';

const client = createClient<paths>({ baseUrl: 'http://127.0.0.1:8080' });
const order = { type: 'PlaceOrder', order: '1', account: 'A', symbol: 'S', side: 'buy', quantity: 1 } as const;
const account = async () => (await client.GET('/v1/accounts/{account}', { params: { path: { account: 'A' } } })).data;
`;

const RIGHT = `
await client.POST('/v1/commands', { body: order, params: { header: { 'Idempotency-Key': 'first' } } });
const balance: string | undefined = (await account())?.balance;
const params = { path: { broker: 'K1' }, query: { after: 0 } };
const { data, error } = await client.GET('/v1/brokers/{broker}/executions', { params });
const detail: string | undefined = error?.detail;
const messages = typeof data === 'object' ? data.messages : [];
const prices: string[] = messages.flatMap((message) => (message.type === 'Fill' ? [message.price] : []));
`;

const WRONG: [use: string, complaint: string][] = [
  [`const balance: number | undefined = (await account())?.balance;`, "'string' is not assignable to type 'number'"],
  [`(await account())?.balanse;`, "Property 'balanse' does not exist"],
  [`await client.GET('/v1/acounts', {});`, `'"/v1/acounts"' is not assignable`],
  [`await client.GET('/v1/seals', { params: { query: { limt: 1 } } });`, "'limt' does not exist"],
  [`await client.POST('/v1/commands', { body: { ...order, side: 'both' } });`, `'"both"' is not assignable`],
];

it('a client that is generated from /openapi.json compiles a right use, and no wrong one', async () => {
  const folder = scratch.path();
  mkdirSync(folder);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'api.d.ts'), await clientTypesOf(await todaysOpenApi()));
  const files = [RIGHT, ...WRONG.map(([use]) => use)].map((use, index) => {
    const file = join(folder, `use-${index}.ts`);
    writeFileSync(file, START + use);
    return file;
  });

  const program = ts.createProgram(files, {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  });
  const complaints = files.map((file) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  );
  expect(complaints).toEqual([[], ...WRONG.map(([, complaint]) => [expect.stringContaining(complaint)])]);
});
