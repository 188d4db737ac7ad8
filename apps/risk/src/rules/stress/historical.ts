import { type AssetId, compareIds, ensure, type JalaliDate, type Price } from '@payapay/kernel';
import { emptyScenario, type Scenario } from './scenario';

/** A row of a price history. */
export interface DatedPrice {
  date: JalaliDate;
  price: Price;
}

/** An asset's prices, as runs of rows in order of date. No move spans two runs. */
export type History = readonly (readonly DatedPrice[])[];

export const byDate = <Row extends { date: JalaliDate }>(rows: Iterable<Row>): Row[] =>
  [...rows].sort((a, b) => compareIds(a.date, b.date));

/** Each row of a run with the one that is `horizon` rows later. */
export const spansIn = <Row>(run: readonly Row[], horizon: number): [Row, Row][] =>
  run.slice(horizon).map((later, n) => [run[n] as Row, later]);

/**
 * Every move over `horizon` rows, with the assets' moves that start on one date taken together (X1). Prices of 100,
 * 104 and 90 give one move over two rows, of 90/100. Where runs overlap, the first that has a move gives it.
 */
export function historicalScenarios(histories: ReadonlyMap<AssetId, History>, horizon: number): Scenario[] {
  const scenarios = new Map<JalaliDate, Scenario>();
  for (const [asset, runs] of histories) {
    for (const [start, end] of runs.flatMap((run) => spansIn(run, horizon))) {
      if (start.price === 0n) continue;
      const { assets } = ensure(scenarios, start.date, () => ({ ...emptyScenario(start.date), historical: true }));
      ensure(assets, asset, () => ({ price: { numerator: end.price, denominator: start.price }, volatility: 1 }));
    }
  }
  // Scenarios that are alike are valued together, so they go in order of their summed moves.
  const size = ({ assets }: Scenario): number =>
    [...assets.values()].reduce((sum, { price }) => sum + Number(price.numerator) / Number(price.denominator) - 1, 0);
  return [...scenarios.values()]
    .map((scenario) => ({ scenario, size: size(scenario) }))
    .sort((a, b) => a.size - b.size)
    .map(({ scenario }) => scenario);
}
