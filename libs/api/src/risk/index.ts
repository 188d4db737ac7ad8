import { about, asset, client, date, integer, list, object, optional, rate, symbol } from '@payapay/schema';
import { EVERY_ROLE, OVERSEERS, queriesOf, query } from '../shared/declare';
import { page, PAGING, SCOPE } from '../shared/paging';
import { BACKTEST, backtestAnswer } from './backtest';
import { concentrationAnswer, disclosureAnswer, largeTrader } from './record';
import { namedScenario, STRESS_QUESTION } from './scenarios';
import { RISK_PERIOD, STANDS_AT } from './shared';
import { dailyStress, stressAnswer } from './stress';

export * from './backtest';
export * from './record';
export * from './scenarios';
export * from './stress';

export const RISK_QUERIES = queriesOf('risk', {
  stress: query({
    label: ['Stress test', 'آزمون بحران'],
    fields: STRESS_QUESTION,
    answer: stressAnswer,
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'wholeLog',
  }),
  backtest: query({
    label: ["Back-test of a product's margin", 'پس‌آزمون وجه تضمین محصول'],
    fields: BACKTEST,
    answer: backtestAnswer,
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
  concentration: query({
    label: ['Concentration', 'تمرکز'],
    fields: { ...SCOPE, ...RISK_PERIOD },
    answer: concentrationAnswer,
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'wholeLog',
  }),
  largeTraders: query({
    label: ['Large traders', 'معامله‌گران عمده'],
    fields: { date: optional(date), symbol: optional(symbol), client: optional(client), ...PAGING },
    answer: object({ ...STANDS_AT, ...page(largeTrader).properties }),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
  disclosure: query({
    label: ['Margin coverage and disclosure', 'پوشش وجه تضمین و افشای کمی'],
    fields: { ...SCOPE, ...RISK_PERIOD },
    answer: disclosureAnswer,
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'wholeLog',
  }),
  scenarios: query({
    label: ['Stress scenarios', 'سناریوهای بحران'],
    fields: {},
    answer: object({
      entry: STANDS_AT.entry,
      items: list(namedScenario),
      histories: about(list(object({ asset, rows: integer })), 'The assets that have past prices.'),
      horizon: integer,
      buffer: rate,
    }),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
  results: query({
    label: ['Daily stress results', 'نتایج روزانه آزمون بحران'],
    fields: { after: optional(integer), limit: optional(integer) },
    answer: object({ messages: list(dailyStress), last: about(integer, 'The `seq` of the newest result.') }),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
  latest: query({
    label: ['Latest stress result', 'آخرین نتیجه آزمون بحران'],
    fields: {},
    answer: object({
      result: optional(dailyStress, 'Of the last day end that has been stressed. It waits for no run.'),
    }),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),
});
