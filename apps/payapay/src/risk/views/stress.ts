import type { FundVerdict, StressAnswer, StressOutcome } from '@payapay/api';
import { counted, shown, table } from '@payapay/cli';
import { sumOf } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';
import { amount, csv, percent, type View } from './format';

const nameOf = ({ name, historical }: Wire<StressOutcome>): string => (historical ? `the move from ${name}` : name);

const deficitsOf = ({ brokers }: Wire<StressOutcome>): bigint => sumOf(brokers, ({ deficits }) => BigInt(deficits));

/** A broker's answer has no verdict to name it. As there, the larger deficits decide between equal losses. */
const worstOf = (scenarios: Wire<StressOutcome>[]): Wire<StressOutcome> | undefined =>
  scenarios.toSorted((a, b) => Number(BigInt(b.cover2) - BigInt(a.cover2)) || Number(deficitsOf(b) - deficitsOf(a)))[0];

function worstScenario({ brokers, layers = [] }: Wire<StressOutcome>): string[] {
  const losers = brokers.filter(({ deficits, uncovered }) => deficits !== '0' || uncovered !== '0');
  return [
    ...table(
      ['deficits', 'collateral', 'pledges', 'uncovered', 'broker'],
      losers.map(({ deficits, collateral, pledges, uncovered, broker }) => [
        ...[deficits, collateral, pledges, uncovered].map(amount),
        broker,
      ]),
    ),
    ...table(
      ['would pay', 'layer'],
      layers.filter((paid) => paid.amount !== '0').map((paid) => [amount(paid.amount), paid.layer]),
    ),
  ];
}

function verdictOf({ cover2, capital, fund, exceeded, buffer, fundNeeded }: Wire<FundVerdict>): string[] {
  const [loss, own, shared, needed] = [cover2, capital, fund, fundNeeded].map((digits) => shown(amount(digits)));
  return [
    '',
    `The two largest uncovered losses come to ${loss}, which ${exceeded ? 'EXCEEDS' : 'is within'} the capital of ${own} and the fund of ${shared}.`,
    `With a buffer of ${percent(Number(buffer))}, the fund needed is ${needed}.`,
  ];
}

export const stressView: View<Wire<StressAnswer>> = {
  text({ entry, date, scenarios, historicalScenarios, horizon, verdict, reverse = [], ...options }) {
    const named = scenarios.filter(({ historical }) => !historical).length;
    const worst = worstOf(scenarios);
    const inPercent = (move?: number): string => (move === undefined ? 'none' : `${move}%`);
    const { atDefaultVolatility: unimplied, defaultVolatility } = options;
    return [
      `Stress test on ${date}, at entry ${shown(entry)}: ${counted(named, 'named scenario')}, and ${shown(historicalScenarios)} historical over ${counted(horizon, 'row')}.`,
      ...table(
        ['cover1', 'cover2', 'scenario'],
        scenarios.map((each) => [amount(each.cover1), amount(each.cover2), nameOf(each)]),
      ),
      ...(worst ? ['', `The worst is ${shown(nameOf(worst))}.`, ...worstScenario(worst)] : []),
      ...(verdict && worst ? verdictOf(verdict) : []),
      ...(reverse.length > 0 ? ['', 'The smallest moves that exceed the capital and the fund:'] : []),
      ...table(
        ['fall', 'rise', 'asset'],
        reverse.map(({ fall, rise, asset }) => [inPercent(fall), inPercent(rise), asset]),
      ),
      ...(unimplied.length > 0
        ? ['', `Valued at the default volatility of ${percent(defaultVolatility)}: ${shown(unimplied.join(', '))}`]
        : []),
    ];
  },

  csv: ({ entry, scenarios }) =>
    csv(
      [
        'entry',
        'scenario',
        'historical',
        'cover1',
        'cover2',
        'broker',
        'deficits',
        'collateral',
        'pledges',
        'uncovered',
      ],
      scenarios.flatMap(({ name, historical, cover1, cover2, brokers }) =>
        brokers.map(({ broker, deficits, collateral, pledges, uncovered }) => [
          ...[entry, name, historical, amount(cover1), amount(cover2), broker],
          ...[deficits, collateral, pledges, uncovered].map(amount),
        ]),
      ),
    ),
};
