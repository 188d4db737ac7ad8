import { known, type Rials } from '@payapay/kernel';
import { type Book, leastEquity, type Portfolio, type Range, spanning } from './portfolios';

/** One scenario, with each broker's deficits in it; or several, in two halves. */
type Group = { range: Range } & ({ deficits: Rials[] } | { halves: [Group, Group] });

function grouped(scenarios: readonly Group[]): Group {
  if (scenarios.length <= 1) return known(scenarios[0], 'a scenario');
  const middle = scenarios.length >> 1;
  const halves: [Group, Group] = [grouped(scenarios.slice(0, middle)), grouped(scenarios.slice(middle))];
  return { range: spanning(halves[0].range, halves[1].range), halves };
}

/** An account that is safe throughout a group is not valued in each of its scenarios. */
function addDeficits(portfolio: Portfolio, group: Group): void {
  const equity = leastEquity(portfolio, group.range);
  if (equity >= 0n) return;
  if ('deficits' in group) group.deficits[portfolio.broker] = (group.deficits[portfolio.broker] ?? 0n) - equity;
  else for (const half of group.halves) addDeficits(portfolio, half);
}

/**
 * For each range, the sum of each broker's deficits in it. One client's gain never offsets another's deficit (X3).
 * It is quickest when ranges that are alike stand together.
 */
export function deficitsIn(
  { brokers, portfolios }: Book,
  ranges: readonly Range[],
  onProgress?: (done: number, total: number) => void,
): Rials[][] {
  if (ranges.length === 0) return [];
  const scenarios = ranges.map((range) => ({ range, deficits: brokers.map((): Rials => 0n) }));
  const all = grouped(scenarios);
  portfolios.forEach((portfolio, done) => {
    addDeficits(portfolio, all);
    onProgress?.(done, portfolios.length);
  });
  return scenarios.map(({ deficits }) => deficits);
}
