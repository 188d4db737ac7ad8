import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { verifyLog } from '@payapay/apps/audit/checks';
import { momentOn } from '@payapay/kernel';
import { SERVICE_NAMES } from '@payapay/runtime';
import { ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { eventually, ROOT } from '@payapay/testing/processes';
import { listing, product, SUNDAY } from '../gateway/small-market';

const read = (file: string): string => readFileSync(join(ROOT, file), 'utf8');
const found = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, part]) => part);

const RULES = read('monitoring/alerts.yml');
const KEY = 'the-first-operator-key';

const scratch = new Scratch();
const backupFolder = scratch.path();
let market: ServedMarket;
let now = momentOn(SUNDAY, '08:00');

const scrape = async () => (await market.get('/metrics')).text;
const gauge = async (name: string) => Number(new RegExp(`^payapay_${name}\\{.*\\} (.+)`, 'm').exec(await scrape())[1]);

beforeAll(async () => {
  const settings = { clock: 'real', operatorKey: KEY, wallClock: () => now, backupFolder };
  market = await ServedMarket.open(scratch.path(), new Map([['operator', KEY]]), settings);
  await market.send([product(), listing({ lastDay: '1402/01/27' })]);
});
afterAll(async () => {
  await market.stop();
  scratch.remove();
});

it('every metric that an alert or the dashboard names exists', async () => {
  const { panels } = JSON.parse(read('monitoring/grafana/payapay.json'));
  const queries = [...found(RULES, /expr: (.+)/g), ...panels.flatMap(({ targets }) => targets.map(({ expr }) => expr))];
  const named = found(queries.join('\n'), /\b((?:payapay|process|nodejs)_\w+)/g);
  const declared = found(await scrape(), /^# TYPE (\w+)/gm);
  expect(named).toEqual(expect.arrayContaining(['payapay_stress_exceeded', 'payapay_round_seconds_bucket']));
  expect(named.filter((name) => !declared.includes(name.replace(/_bucket$/, '')))).toEqual([]);
});

it('every alert links to a section of the manual that exists, and is listed there', () => {
  const [alerts, runbooks] = [found(RULES, /alert: (\w+)/g), found(RULES, /runbook: (.+)/g)];
  const anchorOf = (heading: string) => heading.toLowerCase().replaceAll(' ', '-');
  const exists = ([page, anchor]: string[]) =>
    found(read(page), /^#+ (.+)/gm).some((heading) => anchorOf(heading) === anchor);
  expect(runbooks).toHaveLength(alerts.length);
  expect(runbooks.filter((runbook) => !exists(runbook.split('#')))).toEqual([]);
  expect(alerts.filter((alert) => !read('docs/monitoring.md').includes(`\`${alert}\``))).toEqual([]);
});

it('Prometheus scrapes every service, and compose publishes ports only on loopback unless told otherwise', () => {
  expect(found(read('monitoring/prometheus.yml'), /([\w-]+):8080/g)).toEqual(SERVICE_NAMES);
  expect(found(read('docker-compose.yml'), /\bports:(.*)/g)).toEqual([
    " ['${BROKERS_BIND:-127.0.0.1}:9094:9094']",
    " ['${GATEWAY_BIND:-127.0.0.1}:8080:8080']",
    " ['127.0.0.1:3000:3000']",
  ]);
});

it('a served market backs itself up, and tells the age of the backup and the room on its disks', async () => {
  await eventually(async () => expect(await gauge('backup_age_seconds')).toBeLessThan(120), 60_000);
  const [file] = readdirSync(backupFolder);
  expect(await verifyLog({ export: join(backupFolder, file) }, [])).toContain('The chain is whole');
  for (const disk of ['disk', 'backup_disk']) {
    const share = (await gauge(`${disk}_free_bytes`)) / (await gauge(`${disk}_size_bytes`));
    expect(share > 0 && share < 1).toBe(true);
  }
});

it('a product is running out in its last week, until it is given a rule', async () => {
  expect(await gauge('products_running_out')).toBe(1);
  await market.send({ type: 'AmendProduct', product: 'F', from: SUNDAY, maturities: { ahead: 2 }, reason: 'A rule' });
  expect(await gauge('products_running_out')).toBe(0);
});

it('a day end is overdue from its time until it has run, even while the clock is held', async () => {
  expect(await gauge('day_end_overdue_seconds')).toBe(0);
  now = momentOn(SUNDAY, '17:20');
  await eventually(async () => expect(await gauge('clock_held')).toBe(1));
  expect(await gauge('day_end_overdue_seconds')).toBe(20 * 60);
  await market.send({ type: 'ReleaseClock' });
  await eventually(async () => expect(await gauge('day_end_overdue_seconds')).toBe(0));
});
