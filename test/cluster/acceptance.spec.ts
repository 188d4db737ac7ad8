import { execFile } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Cluster } from '@payapay/testing/cluster';
import { Scratch } from '@payapay/testing/contracts';
import { ROOT } from '@payapay/testing/processes';
import { backbone } from './servers';

const ACCEPTANCE = join(ROOT, '../shared/acceptance');

/** CLUSTER_ACCEPTANCE names folders or files there, with commas between. They are not in this repository. */
const scenarios = (process.env.CLUSTER_ACCEPTANCE?.split(',') ?? []).flatMap((name) => {
  if (statSync(join(ACCEPTANCE, name)).isFile()) return [name];
  const files = readdirSync(join(ACCEPTANCE, name), { recursive: true, encoding: 'utf8' });
  return files.filter((file) => file.endsWith('.jsonl')).map((file) => join(name, file));
});

(scenarios.length > 0 ? describe : describe.skip)('the acceptance checker, on a cluster', () => {
  const scratch = new Scratch();
  let cluster: Cluster | undefined;

  afterEach(() => cluster?.stop());
  afterAll(() => scratch.remove());

  it.each(scenarios.length > 0 ? scenarios : ['what CLUSTER_ACCEPTANCE names'])('passes %s', async (name) => {
    cluster = await Cluster.start(backbone, scratch.path());
    const words = [join(ACCEPTANCE, 'check.mjs'), '--args=--cluster', join(ACCEPTANCE, name)];
    const options = { cwd: ROOT, env: cluster.clientEnvironment };
    const printed = await new Promise((resolve) =>
      execFile(process.execPath, words, options, (_, out) => resolve(out)),
    );
    expect(printed).toBe('1 passed, 0 failed\n');
    expect((await cluster.entries()).length).toBeGreaterThan(10);
  });
});
