import { Dice } from './dice';
import { TICK } from './random-products';

interface Line {
  at?: string;
  type?: string;
  symbol?: string;
  price?: number;
}

/** One can pay for anything, and the other is thin, so that some of its sides are refused. */
const MARKET_MAKERS = ['A2', 'A3'];

/**
 * A random market in which two accounts also quote around the latest orders' prices (T15), and in which the switch of
 * the key that sends it all is now and then armed, and mostly trips (T14).
 */
export function withQuotes(scenario: readonly object[], seed: number, switches = true): object[] {
  const dice = new Dice(seed);
  const prices = new Map<string, number>();
  let sides = 0;
  const side = (price: number) => ({ order: `q${++sides}`, quantity: dice.between(1, 6), price });

  function quote([symbol, price]: [string, number]): object {
    const bid = Math.max(TICK, price + dice.between(-4, 2) * TICK);
    const ask = bid + dice.between(1, 4) * TICK;
    return { symbol, ...dice.maybe(85, { bid: side(bid) }), ...dice.maybe(85, { ask: side(ask) }) };
  }

  return scenario.flatMap((line) => {
    const { at, type, symbol, price } = line as Line;
    if (type !== 'PlaceOrder' || symbol === undefined || price === undefined) return [line];
    prices.set(symbol, price);
    if (switches && dice.chance(3))
      return [line, { at, type: 'CancelOnDisconnect', seconds: dice.pick([0, 30, 600, 3600]) }];
    if (!dice.chance(15)) return [line];
    const quotes = [...prices].filter(([each]) => each === symbol || dice.chance(50)).map(quote);
    return [line, { at, type: 'ReplaceQuotes', account: dice.pick(MARKET_MAKERS), quotes }];
  });
}
