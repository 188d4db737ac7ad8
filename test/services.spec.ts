import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { SERVICE_NAMES } from '@payapay/runtime';
import { payapay } from '@payapay/testing/api';
import { environmentWith } from '@payapay/testing/cluster';
import { Scratch } from '@payapay/testing/contracts';
import { StandInProcess } from '@payapay/testing/eventstore';
import { eventually, freePorts, ROOT } from '@payapay/testing/processes';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const read = (file: string): string => readFileSync(join(ROOT, file), 'utf8');

it('nest-cli.json and docker-compose.yml have every service, and no other', () => {
  const projects: Record<string, { compilerOptions: { tsConfigPath: string } }> = JSON.parse(
    read('nest-cli.json'),
  ).projects;
  const buildable = Object.keys(projects).filter((name) =>
    existsSync(join(ROOT, projects[name].compilerOptions.tsConfigPath)),
  );
  const composed = [...read('docker-compose.yml').matchAll(/command: \[service, (\S+)\]/g)].map(([, name]) => name);
  expect([buildable, composed]).toEqual([SERVICE_NAMES, SERVICE_NAMES]);
  const asked = [...read('docker-compose.yml').matchAll(/_URL: http:\/\/(\S+):8080/g)].map(([, name]) => name);
  expect(['gateway', ...asked]).toEqual(SERVICE_NAMES);
  const onPostgres = [...read('docker-compose.postgres.yml').matchAll(/(\S+): \*on-postgres/g)].map(([, name]) => name);
  expect(onPostgres).toEqual(SERVICE_NAMES);
});

it.each(SERVICE_NAMES)('payapay service %s loads no other service', async (name) => {
  const preload = scratch.path('list-modules.js');
  writeFileSync(preload, "process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')));");
  const { stdout, stderr } = await payapay(['service', name], { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` });
  expect(stderr).toContain('Name a folder with --data');
  // A bundle has the name of each source file above its code.
  const bundles = stdout.match(/^.*dist\/apps\/.*$/gm).map((file) => readFileSync(file, 'utf8'));
  expect(new Set(bundles.join('').match(/(?<=^\/\/ apps\/)[^/]+/gm))).toEqual(new Set(['payapay', name]));
});

// The gateway, since it also needs the audit's reader and the console. The bus only brings the log sooner, so a
// server that hangs up will do for Kafka.
it('nest start builds the gateway, which becomes ready, serves the audit and the console, and backs up', async () => {
  const KEY = 'a-key-from-the-environment';
  const eventstore = await StandInProcess.start(scratch.path());
  const kafka = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(kafka, 'listening');
  const [port] = await freePorts(1);
  const args = ['start', 'gateway', '--', '--port', `${port}`, '--data', scratch.path(), '--clock', 'simulated'];
  const nest: ChildProcess = spawn(join(ROOT, 'node_modules/.bin/nest'), args, {
    cwd: ROOT,
    detached: true,
    env: environmentWith({
      PAYAPAY_EVENTSTORE_URL: eventstore.url,
      PAYAPAY_KAFKA_SERVERS: `127.0.0.1:${(kafka.address() as AddressInfo).port}`,
      PAYAPAY_CLUSTER_SECRET: 'a-secret-of-the-cluster',
      PAYAPAY_OPERATOR_KEY: KEY,
      PAYAPAY_BACKUP_DIR: scratch.path(),
    }),
  });
  const closed = once(nest, 'close');
  let output = '';
  for (const stream of [nest.stdout, nest.stderr]) stream?.on('data', (chunk) => (output += chunk));
  const get = (path: string) =>
    fetch(`http://127.0.0.1:${port}${path}`, { headers: { authorization: `Bearer ${KEY}` } });
  try {
    await eventually(() => expect(nest.exitCode !== null || output.includes('"msg":"Ready"')).toBe(true), 240_000);
    expect(output).toContain('"msg":"Ready"');
    expect(await (await get('/ready')).json()).toEqual({ ready: true });
    expect(await (await get('/v1/audit/verify')).json()).toMatchObject({ sound: true });
    expect(await (await get('/v1/day-end/preview')).json()).toMatchObject({
      detail: 'There is no day end until a product is defined',
    });
    expect(await (await get('/console/')).text()).toContain('<script type="module"');
    await eventually(() => expect(output).toContain('A backup is made and verified'), 60_000);
  } finally {
    // The Nest CLI starts the service through a shell, so the signal goes to their whole process group.
    if (nest.pid && nest.exitCode === null) process.kill(-nest.pid, 'SIGKILL');
    await closed;
    kafka.close();
    await eventstore.goDown();
  }
}, 300_000);
