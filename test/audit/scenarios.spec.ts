import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { tablesOf } from '@payapay/apps/reports';
import { exportLine, exportReader, recompute, turnsOf, verify } from '@payapay/audit';
import type { Entry } from '@payapay/messages';
import {
  explainTables,
  randomMarket,
  type Scenario,
  scenarioIn,
  TestMarket,
  withGuarantee,
  withOptionalTerms,
  withProtections,
  withQuotes,
} from '@payapay/testing/market';
import { RULES } from './support';

const FOLDER = join(__dirname, '../scenarios');
const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.jsonl'));
const scenarios: [string, () => Scenario][] = [
  ...files.sort().map((file) => [file, () => scenarioIn(join(FOLDER, file))] as [string, () => Scenario]),
  ...[1, 2].map((seed) => [`random market ${seed}`, () => randomMarket(seed)] as [string, () => Scenario]),
  ['a random market with spreads', () => randomMarket(1, { hedged: true, days: 4, commandsPerDay: 30 })],
  ['a random market with optional terms', () => withOptionalTerms(randomMarket(6, { days: 4, commandsPerDay: 30 }), 6)],
  ['a random market with quotes', () => withQuotes(randomMarket(7, { days: 3, commandsPerDay: 30 }), 7)],
  ['a random market with protections', () => withProtections(randomMarket(5, { thin: true }), 5)],
  ...[3, 4].map(
    (seed) =>
      [
        `random market ${seed} with a default`,
        () => withGuarantee(randomMarket(seed, { days: 4, commandsPerDay: 30 }), seed, 30),
      ] as [string, () => Scenario],
  ),
];

it.each(scenarios)(
  '%s: its export verifies, recomputes, gives its tables and explains them',
  async (_name, scenario) => {
    const asDecided: Entry[] = [];
    const follower = {
      name: 'run',
      restore: async () => undefined,
      reset() {},
      follow: (entries) => asDecided.push(...entries),
    };
    const market = await TestMarket.run(scenario(), { followers: [follower] });
    const log = exportReader(async function* () {
      yield market.log.entries.map(exportLine);
    });
    expect(await verify(log)).toMatchObject({ fault: undefined, last: { hash: market.host.head.hash } });
    expect(await recompute(log, RULES)).toMatchObject({
      differences: 0,
      turns: asDecided.filter(({ writer, waiting }) => waiting && writer !== 'gateway').length,
    });
    const asRead: Entry[] = [];
    for await (const turns of turnsOf(log)) asRead.push(...turns.flat());
    expect(tablesOf(asRead)).toEqual(tablesOf(asDecided));
    const { accounts = [], prices = [], collateral, losses } = market.tables();
    expect((await explainTables(log, accounts, prices, { collateral, losses })).faults).toEqual([]);
  },
);
