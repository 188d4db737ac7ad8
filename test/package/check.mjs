// Installs the package in an empty folder outside the checkout, and uses it there. With --git it comes from a git URL.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { installFromGit, installPacked } from './install.mjs';

const root = resolve(fileURLToPath(import.meta.url), '../../..');
const folder = mkdtempSync(join(tmpdir(), 'payapay-package-'));
const installed = join(folder, 'node_modules/payapay');
const payapay = join(folder, 'node_modules/.bin/payapay');
const requireThere = createRequire(join(folder, 'index.js'));

/** Nothing of the checkout may help, and no setting may interfere. */
const there = { cwd: folder, env: { PATH: process.env.PATH }, encoding: 'utf8' };
const run = (program, ...words) => execFileSync(program, words, there);

/** Compiles the broker's program, with the package's own declarations checked too. */
function compile(file, ...flags) {
  copyFileSync(join(root, 'test/package/broker.ts'), join(folder, file));
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const strictly = ['--strict', '--target', 'es2022', '--skipDefaultLibCheck'];
  execFileSync(process.execPath, [tsc, file, ...strictly, ...flags], { ...there, stdio: 'inherit' });
}

/** Starts the demo, and gives it once it has printed its keys. */
function startDemo() {
  const child = spawn(payapay, ['serve', '--demo', '--port', '0'], { ...there, stdio: ['ignore', 'pipe', 'inherit'] });
  let welcome = '';
  return new Promise((started, failed) => {
    child.once('exit', (status) => failed(new Error(`The demo ended with ${status}`)));
    child.stdout.on('data', (text) => {
      welcome += text;
      if (welcome.includes('Ctrl-C')) started({ child, welcome, address: /Listening on (\S+)/.exec(welcome)[1] });
    });
  });
}

async function fetched(url) {
  const response = await fetch(url);
  assert.equal(response.status, 200, `${url} answered ${response.status}`);
  return response.text();
}

describe('the installed package', { timeout: 600_000 }, () => {
  before(() => (process.argv.includes('--git') ? installFromGit : installPacked)(root, folder));
  after(() => rmSync(folder, { recursive: true, force: true }));

  it('names its version, and brings no tools of development', () => {
    const { version, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    assert.equal(run(payapay, '--version').trim(), version);
    const brought = (name) => existsSync(join(folder, 'node_modules', name));
    // Fastify and the client of EventStoreDB need these themselves.
    const needed = ['@grpc/grpc-js', '@types/node', 'ajv'];
    assert.deepEqual(
      Object.keys(devDependencies).filter((name) => brought(name) && !needed.includes(name)),
      [],
    );
    assert.equal(existsSync(join(installed, 'dist/test')), false);
  });

  it('runs a packaged example to the same log as the checkout does', () => {
    const lastLine = (program, from, out) =>
      run(program, 'run', join(from, 'examples/ime-futures.jsonl'), '--out', out).trim().split('\n').at(-1);
    const ending = lastLine(payapay, installed, 'gold');
    assert.match(ending, /^The log ends at \d+:[0-9a-f]{64}$/);
    assert.equal(ending, lastLine(join(root, 'dist/apps/payapay/src/main.js'), root, 'checkout'));
    assert.ok(run(payapay, 'audit', 'verify', '--data', 'gold').includes(ending.split(' ').at(-1)));
  });

  it("tells a broker's default", () => {
    const told = run(payapay, 'run', join(installed, 'examples/default.jsonl'), '--out', 'default');
    assert.match(told, /1 declared, 0 still open; losses of 930,000,000 rials/);
  });

  it("resolves each topic's schema, and nothing that is not public", () => {
    const { TOPIC_KINDS, topicSchema } = createRequire(import.meta.url)(join(root, 'dist/libs/topics/src'));
    for (const kind of TOPIC_KINDS) {
      assert.deepEqual(requireThere(`payapay/schemas/${kind}.json`), JSON.parse(JSON.stringify(topicSchema(kind))));
    }
    assert.deepEqual(Object.keys(requireThere('payapay/schemas/asyncapi.json').channels), TOPIC_KINDS);
    assert.throws(() => requireThere('payapay/dist/libs/kernel/src/index.js'), {
      code: 'ERR_PACKAGE_PATH_NOT_EXPORTED',
    });
  });

  describe('serving the demo', () => {
    let demo;
    before(async () => (demo = await startDemo()));
    after(async () => demo?.child.kill() && assert.deepEqual(await once(demo.child, 'exit'), [0, null]));

    const keyOf = (holder) => new RegExp(`^  ${holder} +(\\S+)$`, 'm').exec(demo.welcome)[1];

    for (const page of ['/console/', '/docs']) {
      it(`gives ${page} with every file that it links`, async () => {
        const links = [...(await fetched(demo.address + page)).matchAll(/(?:src|href)=["'](?!data:)([^"']+)/g)];
        assert.ok(links.some(([, link]) => link.endsWith('.js')));
        for (const [, link] of links) await fetched(new URL(link, demo.address + page));
      });
    }

    it('answers an auditor from a process of its own', async () => {
      const headers = { authorization: `Bearer ${keyOf('auditor')}` };
      assert.equal((await (await fetch(`${demo.address}/v1/audit/verify`, { headers })).json()).sound, true);
    });

    it("fills the order of a broker's program, which compiles as CommonJS and as an ES module", async () => {
      compile('broker.ts', '--module', 'commonjs', '--noEmit');
      compile('broker.mts', '--module', 'nodenext');
      const { trade } = await import(pathToFileURL(join(folder, 'broker.mjs')).href);
      assert.deepEqual(await trade(demo.address, keyOf('broker ALPHA')), {
        allowed: true,
        accepted: true,
        filled: ['1'],
        topic: 'payapay.executions.ALPHA',
      });
    });

    it('lets that program send, look up and follow with the client', async () => {
      const { rest } = await import(pathToFileURL(join(folder, 'broker.mjs')).href);
      assert.deepEqual(await rest(demo.address, keyOf('broker ALPHA')), {
        accepted: true,
        inBook: true,
        copied: 'OrderAccepted',
        status: 'open',
        unknown: 404,
      });
    });
  });
});
