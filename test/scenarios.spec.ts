import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sealText } from '@payapay/messages';
import { scenarioIn, sideBySide, TestMarket } from '@payapay/testing/market';

const FOLDER = join(__dirname, 'scenarios');

/** Where each scenario's log ends. Brokers hold such seals, so a change that moves one needs a reason. */
const LAST_HASHES = JSON.parse(readFileSync(join(FOLDER, 'last-hashes.json'), 'utf8'));

const scenarios = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.jsonl'))
  .sort()
  .map((file) => {
    const name = file.slice(0, -'.jsonl'.length);
    const expected = JSON.parse(readFileSync(join(FOLDER, `${name}.expected.json`), 'utf8'));
    return { title: `${expected.rules.join(', ')}: ${name}`, name, expected };
  });

it.each(scenarios.map((scenario) => [scenario.title, scenario] as const))('%s', async (_title, { name, expected }) => {
  const market = await TestMarket.run(scenarioIn(join(FOLDER, `${name}.jsonl`)));
  const [found, wanted] = sideBySide(market.tables(), expected);
  expect(found).toEqual(wanted);
  expect(sealText(market.host.head)).toBe(LAST_HASHES[name]);
});
