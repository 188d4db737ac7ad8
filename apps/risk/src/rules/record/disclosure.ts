import type { DailyStress, DisclosureAnswer, DisclosureItem, MarginCoverage } from '@payapay/api';
import { type BrokerId, divideNearest, isWithin, max, type Period, type Rials, sumOf } from '@payapay/kernel';
import type { RiskState } from '../state';
import type { Day } from './days';
import { shareOf } from './share';

const SCOPE =
  "Only these items of CPMI-IOSCO's public quantitative disclosures are covered. It is not a complete disclosure.";

const BACK_TEST = '6.5';

const meanOf = (total: Rials, count: number): Rials => (count === 0 ? 0n : divideNearest(total, BigInt(count)));
const mean = (amounts: Rials[]): Rials =>
  meanOf(
    sumOf(amounts, (amount) => amount),
    amounts.length,
  );
const peak = (amounts: Rials[]): Rials => amounts.reduce(max, 0n);

/** The account-days whose loss exceeded the requirement (X5): 2 of 400, by 100 and 300, are 0.5%, with a mean of 200. */
function coverageOver(days: readonly Day[], only?: BrokerId): MarginCoverage {
  const parts = days.flatMap(({ coverage }) =>
    only === undefined ? [...coverage.values()] : (coverage.get(only) ?? []),
  );
  const accountDays = parts.reduce((sum, part) => sum + part.accountDays, 0);
  const breaches = parts.reduce((sum, part) => sum + part.breaches, 0);
  return {
    accountDays,
    breaches,
    share: shareOf(breaches, accountDays),
    mean: meanOf(
      sumOf(parts, ({ excess }) => excess),
      breaches,
    ),
    peak: peak(parts.map((part) => part.peak)),
  };
}

function itemsOf(days: readonly Day[], results: readonly DailyStress[], coverage: MarginCoverage): DisclosureItem[] {
  const last = days.at(-1);
  if (!last) return [];
  const [cover1, cover2] = [results.map((result) => result.cover1), results.map((result) => result.cover2)];
  const variation = days.map((day) => day.variation);
  const item = (
    number: string,
    description: string,
    value: bigint | number,
    unit: DisclosureItem['unit'] = 'rials',
  ) => ({
    item: number,
    description,
    unit,
    value: unit === 'share' ? Number(value).toFixed(6) : `${value}`,
  });
  return [
    item('4.1', "Default resources: the house's capital", last.capital),
    item('4.1', "Default resources: the brokers' contributions", last.fund),
    item('4.1', 'Default resources: what brokers can be assessed', last.assessments),
    item('4.4', 'Stress loss from one member: largest', peak(cover1)),
    item('4.4', 'Stress loss from one member: mean', mean(cover1)),
    item('4.4', 'Stress loss from two members: largest', peak(cover2)),
    item('4.4', 'Stress loss from two members: mean', mean(cover2)),
    item(
      '4.4',
      'Days on which it exceeded the capital and the fund',
      results.filter(({ exceeded }) => exceeded).length,
      'count',
    ),
    item('6.1', 'Margin required', last.required),
    item('6.2', "Margin held: clients' cash", last.balances),
    item('6.2', "Margin held: brokers' cash collateral", last.collateral),
    item('6.2', "Margin held: brokers' pledges, after haircuts", last.pledges),
    item(BACK_TEST, 'Back-test: account-days', coverage.accountDays, 'count'),
    item(BACK_TEST, 'Back-test: those whose loss exceeded the margin', coverage.breaches, 'count'),
    item(BACK_TEST, 'Back-test: coverage', 1 - coverage.share, 'share'),
    item(BACK_TEST, 'Back-test: largest excess', coverage.peak),
    item(BACK_TEST, 'Back-test: mean excess', coverage.mean),
    item('6.6', 'Mean daily variation paid in', mean(variation)),
    item('6.7', 'Largest daily variation paid in', peak(variation)),
    item('6.8', "Largest day's margin calls", peak(days.map(({ calls }) => calls))),
  ];
}

/** The market's record over a period (X5). What is held is as at its last day end. A broker gets its own coverage alone. */
export function disclosure(state: RiskState, period: Period, broker?: BrokerId): Omit<DisclosureAnswer, 'entry'> {
  const days = state.days.filter(({ date }) => isWithin(period, date));
  const results = state.results.filter(({ date }) => isWithin(period, date));
  const coverage = coverageOver(days, broker);
  return {
    date: state.margin.reference.today,
    from: days[0]?.date,
    to: days.at(-1)?.date,
    dayEnds: days.length,
    scope: SCOPE,
    coverage,
    items: itemsOf(days, results, coverage).filter(({ item }) => broker === undefined || item === BACK_TEST),
  };
}
