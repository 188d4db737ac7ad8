import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scenarioIn, sideBySide, TestMarket } from '@payapay/testing/market';

const FOLDER = join(__dirname, 'scenarios');

const scenarios = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.jsonl'))
  .sort()
  .map((file) => {
    const name = file.slice(0, -'.jsonl'.length);
    const expected = JSON.parse(readFileSync(join(FOLDER, `${name}.expected.json`), 'utf8'));
    return { title: `${expected.rules.join(', ')}: ${name}`, file: join(FOLDER, file), expected };
  });

it.each(scenarios.map((scenario) => [scenario.title, scenario] as const))('%s', async (_title, { file, expected }) => {
  const market = await TestMarket.run(scenarioIn(file));
  const [found, wanted] = sideBySide(market.tables(), expected);
  expect(found).toEqual(wanted);
});
