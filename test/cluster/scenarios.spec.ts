import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { Cluster, payapay } from '@payapay/testing/cluster';
import { Scratch } from '@payapay/testing/contracts';
import { ROOT } from '@payapay/testing/processes';
import { backbone } from './servers';

const SCENARIOS = join(ROOT, 'test/scenarios');
const FOLDERS = readdirSync(SCENARIOS).filter((name) => statSync(join(SCENARIOS, name)).isDirectory());

/** The longest scenario of each of these runs by default. They bring in the two services that the drill asks least of. */
const USUAL = ['corporate', 'delivery'];

/** CLUSTER_SCENARIOS is `all`, or some folders' names with commas between. */
function chosen(setting = process.env.CLUSTER_SCENARIOS) {
  const folders = setting === 'all' ? FOLDERS : setting ? setting.split(',') : USUAL;
  return folders.flatMap((folder) => {
    if (!FOLDERS.includes(folder)) throw new Error(`CLUSTER_SCENARIOS takes "all", or some of ${FOLDERS.join(',')}`);
    const names = readdirSync(join(SCENARIOS, folder)).filter((name) => name.endsWith('.jsonl'));
    const files = names.map((name) => `${folder}/${name}`);
    const size = (file: string) => statSync(join(SCENARIOS, file)).size;
    return setting ? files : files.sort((a, b) => size(b) - size(a)).slice(0, 1);
  });
}

/** Every table and report of a run, as bytes. */
function filesOf(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const written = names.filter((name) => statSync(join(folder, name)).isFile() && !/^snapshots|\.db/.test(name));
  return Object.fromEntries(written.map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
}

async function lastHashIn(folder: string) {
  const log = new SqliteLog(join(folder, 'payapay.db'));
  return (await log.last().finally(() => log.close()))?.hash;
}

const scratch = new Scratch();
let cluster: Cluster | undefined;

afterEach(() => cluster?.stop());
afterAll(() => scratch.remove());

/** The first runs on EventStoreDB, and the rest on PostgreSQL. */
const RUNS = chosen().map((name, index) => [name, index === 0 ? 'eventstore' : 'postgres'] as const);

it.each(RUNS)('%s gives the same bytes and last hash on a cluster and %s as in one process', async (name, store) => {
  const [file, embedded, clustered] = [join(SCENARIOS, name), scratch.path(), scratch.path()];
  cluster = await Cluster.start(backbone, scratch.path(), { store });
  const runs = await Promise.all([
    payapay(['run', file, '--out', embedded]),
    cluster.payapay('run', file, '--out', clustered, '--cluster'),
  ]);
  expect(runs).toMatchObject([{ status: 0 }, { status: 0 }]);

  expect(Object.keys(filesOf(embedded))).toContain('accounts.csv');
  expect(filesOf(clustered)).toEqual(filesOf(embedded));
  const lastHash = await lastHashIn(embedded);
  expect(lastHash).toMatch(/^[0-9a-f]{64}$/);
  expect([await lastHashIn(clustered), (await cluster.entries()).at(-1)?.hash]).toEqual([lastHash, lastHash]);
  expect(cluster.processes.flatMap(({ exits }) => exits)).toEqual([]);
});
