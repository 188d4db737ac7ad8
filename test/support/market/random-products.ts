import { type JalaliDate, WEEKDAYS } from '@payapay/kernel';
import { RULEBOOK_IDS } from '@payapay/messages';
import type { Dice } from './dice';

export const TICK = 10;
const FUTURES_RULEBOOKS = RULEBOOK_IDS.filter((id) => id !== 'ime-options');

/** A contract, and the price around which its orders are drawn. */
export interface Traded {
  symbol: string;
  product: string;
  asset: string;
  lastDay: JalaliDate;
  price: number;
  option: boolean;
}

export interface Listed {
  commands: object[];
  contracts: Traded[];
}

/** Every session closes at 12:00, so that a day's commands can aim at the phases around it. */
function commonTerms(dice: Dice): object {
  const ending = dice.pick([{}, {}, { closing: '11:50' }, { closingCall: '11:55' }]);
  const limits = { natural: dice.between(12, 40), broker: { contracts: 70, share: '0.5' }, market: 150 };
  return {
    size: 10,
    tick: TICK,
    ...dice.maybe(30, { maxOrder: 8 }),
    sessions: [{ days: WEEKDAYS, ...dice.maybe(60, { preOpen: '08:30' }), open: '09:00', ...ending, close: '12:00' }],
    ...dice.maybe(70, {
      fees: {
        trade: { broker: '0.0004', exchange: '0.00025' },
        delivery: { exchange: '0.001' },
        perContract: { regulator: 3 },
      },
    }),
    ...dice.maybe(50, { limits: { ...limits, ...dice.maybe(50, { stepDown: { natural: 6 } }) } }),
  };
}

export function randomFutures(dice: Dice, product: string, days: JalaliDate[]): Listed {
  const asset = `${product}-ASSET`;
  const method = dice.pick([
    { method: 'fixed', amount: 9000 },
    { method: 'value', rate: '0.1', bracket: 500 },
    { method: 'bracket', rate: '0.1', bracket: 5000, opening: 10_000, lagDays: dice.between(0, 2) },
  ]);
  const definition = {
    ...{ type: 'DefineProduct', product, rulebook: dice.pick(FUTURES_RULEBOOKS), asset, ...commonTerms(dice) },
    ...dice.maybe(85, { band: '0.08' }),
    margin: { ...method, offset: dice.pick(['none', 'largerSide']) },
    ...dice.maybe(30, { delivery: { guarantee: '0.2' } }),
  };
  const lastDays = [days[dice.between(Math.min(1, days.length - 1), Math.max(1, days.length - 2))], days.at(-1)];
  const contracts = lastDays.map((lastDay = '', index) => {
    return { symbol: `${product}${index + 1}`, product, asset, lastDay, price: 10_000 + 200 * index, option: false };
  });
  const listings = contracts.map(({ symbol, lastDay, price }) => ({
    ...{ type: 'ListContract', symbol, product, firstDay: days[0], lastDay },
    ...dice.maybe(85, { basePrice: price }),
    ...dice.maybe(50, { readinessDay: days[1] }),
  }));
  return { commands: [definition, { type: 'RecordAssetPrice', asset, price: 10_000 }, ...listings], contracts };
}

const STRIKES = [9500, 10_000, 10_500];

/** The terms under which writers hedge or are covered (O11, O4). */
const hedgingTerms = (dice: Dice): { margin?: object; option?: object } =>
  dice.weighted([
    [6, { margin: { offset: 'spreads' } }],
    [1, { margin: { offset: 'spreads' }, option: { coveredOnly: true } }],
    [1, { option: { futureCovers: true } }],
    [1, { option: { coveredOnly: true } }],
  ]);

/** A deadline for exercises (O12): before a session, in it, after its close or after the day end. */
export const timeToPerform = (dice: Dice): object => ({
  settleDay: dice.pick([1, 1, 2]),
  settleTime: dice.pick(['08:00', '10:30', '12:30', '15:00']),
});

interface OptionsShape {
  hedged?: boolean;
  /** More of the product's `option` terms. */
  terms?: object;
}

/** Options on a future, or on its asset: a call and a put, or if `hedged` both at every strike. */
export function randomOptions(
  dice: Dice,
  product: string,
  days: JalaliDate[],
  future: Traded,
  { hedged, terms }: OptionsShape,
): Listed {
  const { asset, lastDay } = future;
  const hedging = hedged ? hedgingTerms(dice) : {};
  const definition = {
    ...{ type: 'DefineProduct', product, rulebook: 'ime-options', asset, ...commonTerms(dice) },
    ...dice.maybe(70, { band: '0.5' }),
    margin: { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 100, ...hedging.margin },
    option: {
      style: dice.pick(['european', 'american', 'bermudan']),
      exerciseDays: days.slice(1, 2),
      assignment: dice.pick(['time', 'proRata', 'random', 'tracking']),
      ...hedging.option,
      ...terms,
    },
  };
  const underlying = dice.maybe(hedging.option ? 80 : 50, { future: future.symbol });
  const series = ['call', 'put'].flatMap((right) =>
    hedged
      ? STRIKES.map((strike) => ({ symbol: `${product}-${strike}-${right}`, right, strike }))
      : { symbol: `${product}-${right}`, right, strike: dice.pick(STRIKES) },
  );
  const contracts = series.map(({ symbol }) => ({
    symbol,
    product,
    asset,
    lastDay,
    price: 500,
    option: true,
  }));
  const listings = contracts.map(({ symbol, price }, index) => ({
    ...{ type: 'ListContract', symbol, product, firstDay: days[0], lastDay, basePrice: price },
    ...{ ...series[index], ...underlying },
  }));
  return { commands: [definition, ...listings], contracts };
}
