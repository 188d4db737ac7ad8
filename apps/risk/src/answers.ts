import type { RISK_QUERIES, FoundBy, QuestionIn } from '@payapay/api';
import { type BrokerId, isWithin } from '@payapay/kernel';
import type { Entry } from '@payapay/messages';
import { productOf } from '@payapay/reference';
import { checkPeriod, type EventLog } from '@payapay/runtime';
import { fromTheBeginning, replay, type ReplayOptions, type Standing } from './replay';
import { stressDayEnd } from './rules';
import { backtest } from './rules/backtest/backtest';
import { finder } from './rules/ids/finder';
import { historyOf, planFor } from './rules/plan';
import { type Concentration, concentration, moreConcentrated } from './rules/record/concentration';
import { disclosure } from './rules/record/disclosure';
import { largeTraders } from './rules/record/large-traders';
import type { RiskState } from './rules/state';
import { stress } from './rules/stress/stress';

/** How many entries have been read; or then how many accounts have been stressed, and of how many. */
export type OnProgress = (done: number, accounts?: number) => void;

/** What questions are answered from. */
export interface Sources {
  log: Pick<EventLog, 'read'>;
  /** A standing from which the log is read on, whose day ends have all been stressed. */
  start?: () => Promise<Standing>;
  onProgress?: OnProgress;
}

type Queries = Omit<typeof RISK_QUERIES, 'results' | 'latest'>;
export type Inquiry = keyof Queries;
export type QuestionOf<Name extends Inquiry> = QuestionIn<Queries[Name]>;
export type AnswerOf<Name extends Inquiry> = FoundBy<Queries[Name]>;

const standingOf = (
  { log, start = fromTheBeginning, onProgress }: Sources,
  options?: ReplayOptions,
): Promise<Standing> => replay(start, log, { ...options, onEntry: onProgress });

const brokerIn = ({ margin }: RiskState, broker?: BrokerId): BrokerId | undefined =>
  broker && finder(margin.brokers.keys(), 'broker')(broker);

/** Each question that is answered by reading the log. The service and the command line both ask these. */
export const ANSWERS: { [Name in Inquiry]: (sources: Sources, question: QuestionOf<Name>) => Promise<AnswerOf<Name>> } =
  {
    async scenarios(sources) {
      const { state, position } = await standingOf(sources);
      const histories = Array.from(state.pastPrices, ([asset, prices]) => ({ asset, rows: prices.size }));
      const { horizon, buffer } = state;
      return { entry: position.number, items: [...state.scenarios.values()], histories, horizon, buffer };
    },

    async stress(sources, question) {
      const { state, position } = await standingOf(sources);
      const answer = stress(state.margin, planFor(state, question), {
        broker: brokerIn(state, question.broker),
        onProgress: sources.onProgress,
      });
      return { entry: position.number, ...answer };
    },

    async backtest(sources, question) {
      const { state, position } = await standingOf(sources);
      const { reference } = state.margin;
      const product = productOf(reference, finder(reference.products.keys(), 'product')(question.product));
      const { horizon = state.horizon, level = 'initial' } = question;
      return {
        entry: position.number,
        ...backtest(product.terms, historyOf(state, product.terms.asset), { horizon, level }),
      };
    },

    async concentration(sources, { from, to, broker }) {
      checkPeriod({ from, to });
      const asItStands = from === undefined && to === undefined;
      let most: Concentration = { contracts: [] };
      const onDayEnd = ({ margin }: RiskState): void => {
        if (isWithin({ from, to }, margin.reference.today))
          most = moreConcentrated(most, concentration(margin, broker));
      };
      // A snapshot holds no earlier day's positions.
      const { state, position } = await (asItStands
        ? standingOf(sources)
        : standingOf({ ...sources, start: undefined }, { until: to, onDayEnd }));
      const only = brokerIn(state, broker);
      const found = asItStands ? concentration(state.margin, only) : most;
      return { entry: position.number, date: state.margin.reference.today, from, to, ...found };
    },

    async largeTraders(sources, { date, ...question }) {
      // A snapshot holds no earlier day's positions.
      const start = date === undefined ? sources.start : undefined;
      const { state, position } = await standingOf({ ...sources, start }, { until: date });
      return { entry: position.number, date: state.margin.reference.today, ...largeTraders(state.margin, question) };
    },

    async disclosure(sources, { broker, ...period }) {
      checkPeriod(period);
      const onDayEnd = (state: RiskState, seal: Entry): void => {
        if (broker === undefined && isWithin(period, state.margin.reference.today)) stressDayEnd(state, seal);
      };
      const { state, position } = await standingOf(sources, { onDayEnd });
      return { entry: position.number, ...disclosure(state, period, brokerIn(state, broker)) };
    },
  };
