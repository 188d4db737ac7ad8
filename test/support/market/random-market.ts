import { addDays, type JalaliDate, MINUTE, momentOn, SECOND, timestampOf } from '@payapay/kernel';
import { Dice } from './dice';
import { randomFutures, randomOptions, timeToPerform, type Traded } from './random-products';
import { RandomTraders } from './random-traders';

export interface MarketShape {
  /** Trading days; the last contract expires on the last of them. At least 2. */
  days?: number;
  commandsPerDay?: number;
  /** Whether M12's measures come and go many times a day. They can move the close, and so the day end. */
  emergencies?: boolean;
  /** Whether most accounts have funds for only a few contracts, so that calls are common. */
  thin?: boolean;
  /** Whether there are options at several strikes, with spreads (O11), cover by a future or only covered writers (O4). */
  hedged?: boolean;
  /** Whether exercises await a deadline (O12). By default they do for odd seeds. */
  deadlines?: boolean;
}

const FIRST_DAY = '1402/01/20';
const MEASURES_A_DAY = 8;
const HEDGES_A_DAY = 20;

/** Minutes from 08:30: mostly the session, sometimes the extension and the compensatory market. */
const minuteOfDay = (dice: Dice): number => (dice.chance(85) ? dice.between(0, 209) : dice.between(240, 310));

/** Minutes from 08:30 to just after the close, and into each five-minute round of the compensatory market. */
const AFTER_CLOSE = 215;
const ROUNDS = [271, 276, 281, 286, 291, 296, 301, 306];

/** The commands are drawn in the order of their times, so that an amendment names an order that has been placed. */
function tradingDay(
  dice: Dice,
  traders: RandomTraders,
  commands: number,
  { emergencies, hedged }: MarketShape,
): object[] {
  const usual = (): object[] => [dice.chance(14) ? traders.rare() : traders.trading()];
  const slots = [
    ...Array.from({ length: commands }, () => ({
      time: minuteOfDay(dice) * MINUTE + dice.pick([0, 30]) * SECOND,
      draw: usual,
    })),
    ...Array.from({ length: emergencies ? MEASURES_A_DAY : 0 }, () => ({
      time: dice.between(0, 310) * MINUTE,
      draw: () => [traders.measure()],
    })),
    ...Array.from({ length: hedged ? HEDGES_A_DAY : 0 }, () => ({
      time: dice.between(35, 195) * MINUTE,
      draw: () => traders.hedging(),
    })),
    { time: AFTER_CLOSE * MINUTE, draw: () => traders.afterClose() },
    ...ROUNDS.map((minute, round) => ({
      time: minute * MINUTE,
      draw: () => [traders.answer(round < ROUNDS.length / 2 ? 'buy' : 'sell')],
    })),
  ];
  const start = momentOn(traders.today, '08:30');
  return slots
    .sort((a, b) => a.time - b.time)
    .flatMap(({ time, draw }) => draw().map((command) => ({ at: timestampOf(start + time), ...command })));
}

/** Committee prices keep the orders near the market, and their jumps cause the margin calls. */
function movePrices(dice: Dice, contracts: Traded[], date: JalaliDate): object[] {
  return contracts.flatMap((contract) => {
    if (contract.lastDay < date || dice.chance(30)) return [];
    contract.price = Math.round((contract.price * (100 + dice.between(-9, 9))) / 100);
    return [{ at: `${date} 13:50`, type: 'SetSettlementPrice', symbol: contract.symbol, price: contract.price }];
  });
}

/**
 * A scenario from a seed: futures under any rulebook and often options, every type of order, thin accounts that
 * default, and time enough at its end for every contract to be settled.
 */
export function randomMarket(
  seed: number,
  { days = 5, commandsPerDay = 60, emergencies, thin, hedged, deadlines = seed % 2 === 1 }: MarketShape = {},
): object[] {
  const dice = new Dice(seed);
  const dates = Array.from({ length: days }, (_, day) => addDays(FIRST_DAY, day));
  const listed = [randomFutures(dice, 'F', dates)];
  if (!hedged && dice.chance(40)) listed.push(randomFutures(dice, 'G', dates));
  if (hedged || dice.chance(60)) {
    const futures = listed.flatMap((each) => each.contracts);
    // Dice of its own, so that a seed gives the same commands with and without a deadline.
    const terms = deadlines ? timeToPerform(new Dice(seed)) : {};
    listed.push(randomOptions(dice, 'O', dates, dice.pick(hedged ? futures.slice(-1) : futures), { hedged, terms }));
  }
  const contracts = listed.flatMap((each) => each.contracts);
  const traders = new RandomTraders(dice, contracts);
  const setUp = [...listed.flatMap(({ commands }) => commands), ...traders.opening(thin ? 350 : 1000)];
  const scenario: object[] = setUp.map((command) => ({ at: `${FIRST_DAY} 07:00`, ...command }));
  for (const date of dates) {
    traders.today = date;
    scenario.push(...tradingDay(dice, traders, commandsPerDay, { emergencies, hedged }));
    scenario.push(...movePrices(dice, contracts, date));
  }
  return [...scenario, { at: `${addDays(FIRST_DAY, days + 4)} 12:00`, type: 'AdvanceClock' }];
}
