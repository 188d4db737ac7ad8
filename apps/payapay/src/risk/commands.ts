import { writeFile } from 'node:fs/promises';
import { type BacktestAnswer, LARGEST_PAGE_SIZE, type MarginLevel, readScenarios, STRESS_SETTINGS } from '@payapay/api';
import { backtest, DEFAULT_HORIZON } from '@payapay/apps/risk';
import { UsageError } from '@payapay/cli';
import type { SheetOptions } from '@payapay/import';
import { whyUnopened } from '@payapay/input';
import {
  type AssetId,
  type BrokerId,
  type ClientId,
  type ContractId,
  type JalaliDate,
  type ProductId,
  type Rate,
  Unreadable,
} from '@payapay/kernel';
import { toWire, type Wire } from '@payapay/messages';
import { inputOf } from '@payapay/schema';
import { readJsonFile, readPrices, readProduct } from './files';
import { ask, asUsage, type MarketFlags } from './market';
import { backtestView } from './views/backtest';
import { backtestPage } from './views/backtest-page';
import type { View } from './views/format';
import { largeTradersView } from './views/large-traders';
import { concentrationView, disclosureView } from './views/record';
import { stressView } from './views/stress';

type Flags = MarketFlags & { json?: boolean; csv?: boolean; broker?: BrokerId };
type PriceFlags = Flags & SheetOptions & { horizon?: string };
export type StressFlags = PriceFlags & { scenarios?: string; history?: string[]; buffer?: Rate };
export type BacktestFlags = PriceFlags & { product: string; prices?: string; level: MarginLevel; html?: string };
export type PeriodFlags = Flags & { from?: JalaliDate; to?: JalaliDate };
export type TraderFlags = Flags & { date?: JalaliDate; symbol?: ContractId; client?: ClientId };

function print<Answer>({ json, csv }: Flags, view: View<Answer>, answer: Answer): void {
  if (json) console.log(JSON.stringify(answer));
  else console.log(csv ? view.csv(answer) : view.text(answer).join('\n'));
}

function horizonOf({ horizon }: PriceFlags): number | undefined {
  try {
    return horizon === undefined ? undefined : inputOf(STRESS_SETTINGS.horizon).read(horizon);
  } catch (error) {
    throw error instanceof Unreadable ? new UsageError(`--horizon ${error.message}`) : error;
  }
}

async function readHistory(given: string, flags: StressFlags) {
  const [, asset, file] = /^([^=]+)=(.+)$/s.exec(given) ?? [];
  if (asset === undefined || file === undefined)
    throw new UsageError('--history takes ASSET=FILE, such as GOLD=gold.csv');
  return { asset: asset as AssetId, prices: await readPrices(file, flags) };
}

export async function runStress(flags: StressFlags): Promise<void> {
  const query = { broker: flags.broker, horizon: horizonOf(flags), buffer: flags.buffer };
  const given = flags.scenarios === undefined ? undefined : await readJsonFile(flags.scenarios, readScenarios);
  const histories = flags.history && (await Promise.all(flags.history.map((each) => readHistory(each, flags))));
  const answer = await ask(flags, 'stress', { ...query, scenarios: given?.value, histories }, (client) =>
    given ? client.post('/v1/risk/what-if', given.text, { query }) : client.get('/v1/risk/stress', { query }),
  );
  print(flags, stressView, answer);
}

async function backtestOf(flags: BacktestFlags): Promise<Wire<BacktestAnswer>> {
  const [{ product, prices, level }, horizon] = [flags, horizonOf(flags)];
  if (prices === undefined) {
    const query = { product: product as ProductId, horizon, level };
    return ask(flags, 'backtest', query, (client) => client.get('/v1/risk/backtest', { query }));
  }
  const [{ value: terms }, history] = [await readJsonFile(product, readProduct), await readPrices(prices, flags)];
  try {
    return toWire(backtest(terms, [history], { horizon: horizon ?? DEFAULT_HORIZON, level }));
  } catch (error) {
    return asUsage(error);
  }
}

export async function runBacktest(flags: BacktestFlags): Promise<void> {
  const [answer, { html }] = [await backtestOf(flags), flags];
  if (html !== undefined) {
    await writeFile(html, backtestPage(answer), { flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
      throw new UsageError(
        `${html} cannot be written: ${error.code === 'EEXIST' ? 'it exists already' : whyUnopened(error)}`,
      );
    });
  }
  print(flags, backtestView, answer);
}

export async function runConcentration(flags: PeriodFlags): Promise<void> {
  const query = { from: flags.from, to: flags.to, broker: flags.broker };
  const answer = await ask(flags, 'concentration', query, (client) => client.get('/v1/risk/concentration', { query }));
  print(flags, concentrationView, answer);
}

export async function runLargeTraders(flags: TraderFlags): Promise<void> {
  const query = { date: flags.date, symbol: flags.symbol, client: flags.client, limit: LARGEST_PAGE_SIZE };
  const answer = await ask(flags, 'largeTraders', query, (client) => client.get('/v1/risk/large-traders', { query }));
  print(flags, largeTradersView, answer);
}

export async function runDisclosure(flags: PeriodFlags): Promise<void> {
  const query = { from: flags.from, to: flags.to, broker: flags.broker };
  const answer = await ask(flags, 'disclosure', query, (client) => client.get('/v1/risk/disclosure', { query }));
  print(flags, disclosureView, answer);
}
