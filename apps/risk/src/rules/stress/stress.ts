import type { FundVerdict, StressAnswer, StressOutcome } from '@payapay/api';
import { brokersById, type MarginState } from '@payapay/apps/margin/figures';
import { type AssetId, type BrokerId, compareIds, max, positive, type Rate, sumOf, timesUp } from '@payapay/kernel';
import { DEFAULT_VOLATILITY } from '@payapay/valuation';
import { cover2Of, layersFor, lossesOf, resourcesOf, twoLargest } from './cover';
import { deficitsIn } from './deficits';
import { historicalScenarios, type History } from './historical';
import { type Book, bookOf, marksIn } from './portfolios';
import { Pricing } from './pricing';
import { reverseStress } from './reverse';
import type { Scenario } from './scenario';

const HISTORICAL_SHOWN = 10;

/** What a stress test runs. */
export interface StressPlan {
  scenarios: readonly Scenario[];
  histories: ReadonlyMap<AssetId, History>;
  horizon: number;
  buffer: Rate;
}

export type OnProgress = (done: number, total: number) => void;

const deficitsOf = ({ brokers }: StressOutcome): bigint => sumOf(brokers, ({ deficits }) => deficits);

const worstFirst = (outcomes: readonly StressOutcome[]): StressOutcome[] =>
  outcomes
    .map((outcome) => ({ outcome, deficits: deficitsOf(outcome) }))
    .sort((a, b) => Number(b.outcome.cover2 - a.outcome.cover2) || Number(b.deficits - a.deficits))
    .map(({ outcome }) => outcome);

function outcomesOf(book: Book, pricing: Pricing, plan: StressPlan, onProgress?: OnProgress): StressOutcome[] {
  const scenarios = [...plan.scenarios, ...historicalScenarios(plan.histories, plan.horizon)];
  const ranges = scenarios.map((scenario) => marksIn(scenario, book, pricing));
  const deficits = deficitsIn(book, ranges, onProgress);
  return scenarios.map((scenario, n) => {
    const brokers = lossesOf(book.brokers, deficits[n], pricing.pledgesIn(scenario, book.brokers));
    const { name, historical } = scenario;
    return { name, historical, cover1: twoLargest(brokers)[0]?.uncovered ?? 0n, cover2: cover2Of(brokers), brokers };
  });
}

/** The fund that is needed (X3). A worst `cover2` of 10,000, with a buffer of 0.1 and capital of 4,000, needs 7,000. */
function verdictOn(state: MarginState, outcomes: readonly StressOutcome[], buffer: Rate): FundVerdict {
  const [worst] = worstFirst(outcomes);
  const cover1 = outcomes.reduce((largest, outcome) => max(largest, outcome.cover1), 0n);
  const cover2 = worst?.cover2 ?? 0n;
  const { capital, fund } = resourcesOf(state);
  const fundNeeded = positive(cover2 + timesUp(cover2, buffer) - capital);
  return { worst: worst?.name, cover1, cover2, capital, fund, exceeded: cover2 > capital + fund, buffer, fundNeeded };
}

/** Whether the capital and the fund are enough, without the detail. */
export function fundVerdict(state: MarginState, plan: StressPlan): FundVerdict {
  return verdictOn(state, outcomesOf(bookOf(brokersById(state)), new Pricing(state), plan), plan.buffer);
}

function withWaterfall(state: MarginState, outcome: StressOutcome): StressOutcome {
  const defaulters = twoLargest(outcome.brokers);
  return { ...outcome, defaulters: defaulters.map(({ broker }) => broker), layers: layersFor(state, defaulters) };
}

/** Who would lose in each scenario (X3). For one `broker`, nothing in the answer depends on another's accounts. */
export function stress(
  state: MarginState,
  plan: StressPlan,
  { broker, onProgress }: { broker?: BrokerId; onProgress?: OnProgress } = {},
): Omit<StressAnswer, 'entry'> {
  const book = bookOf(brokersById(state).filter(({ id }) => id === (broker ?? id)));
  const pricing = new Pricing(state);
  const outcomes = outcomesOf(book, pricing, plan, onProgress);
  const historical = outcomes.filter((outcome) => outcome.historical);
  const scenarios = [...outcomes.slice(0, plan.scenarios.length), ...worstFirst(historical).slice(0, HISTORICAL_SHOWN)];
  const unimplied = book.options.filter((option) => !pricing.options.volatilityOf(option).impliedBy);
  const answer = {
    date: state.reference.today,
    scenarios,
    historicalScenarios: historical.length,
    horizon: plan.horizon,
    defaultVolatility: DEFAULT_VOLATILITY,
    atDefaultVolatility: unimplied.map(({ symbol }) => symbol).sort(compareIds),
  };
  if (broker !== undefined) return answer;

  const verdict = verdictOn(state, outcomes, plan.buffer);
  return {
    ...answer,
    scenarios: scenarios.map((outcome) => withWaterfall(state, outcome)),
    verdict,
    reverse: reverseStress(book, pricing, verdict.capital + verdict.fund),
  };
}
