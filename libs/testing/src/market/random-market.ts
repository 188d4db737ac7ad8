import { addDays, type JalaliDate, MINUTE, momentOn, SECOND, timestampOf } from '@payapay/kernel';
import { Dice } from './dice';
import { randomFutures, randomOptions, type Traded } from './random-products';
import { RandomTraders } from './random-traders';

export interface MarketShape {
  /** Trading days; the last contract expires on the last of them. At least 2. */
  days?: number;
  commandsPerDay?: number;
}

const FIRST_DAY = '1402/01/20';

/** Minutes from 08:30: mostly the session, sometimes the extension and the compensatory market. */
const minuteOfDay = (dice: Dice): number => (dice.chance(85) ? dice.between(0, 209) : dice.between(240, 310));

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
export function randomMarket(seed: number, { days = 5, commandsPerDay = 60 }: MarketShape = {}): object[] {
  const dice = new Dice(seed);
  const dates = Array.from({ length: days }, (_, day) => addDays(FIRST_DAY, day));
  const listed = [randomFutures(dice, 'F', dates)];
  if (dice.chance(40)) listed.push(randomFutures(dice, 'G', dates));
  if (dice.chance(60))
    listed.push(randomOptions(dice, 'O', dates, dice.pick(listed.flatMap((each) => each.contracts))));
  const contracts = listed.flatMap((each) => each.contracts);
  const traders = new RandomTraders(dice, contracts);
  const setUp = [...listed.flatMap(({ commands }) => commands), ...traders.opening()];
  const scenario: object[] = setUp.map((command) => ({ at: `${FIRST_DAY} 07:00`, ...command }));
  for (const date of dates) {
    traders.today = date;
    const times = Array.from(
      { length: commandsPerDay },
      () => minuteOfDay(dice) * MINUTE + dice.pick([0, 30]) * SECOND,
    );
    for (const time of times.sort((a, b) => a - b)) {
      const command = dice.chance(14) ? traders.rare() : traders.trading();
      scenario.push({ at: timestampOf(momentOn(date, '08:30') + time), ...command });
    }
    scenario.push(...movePrices(dice, contracts, date));
  }
  return [...scenario, { at: `${addDays(FIRST_DAY, days + 4)} 12:00`, type: 'AdvanceClock' }];
}
