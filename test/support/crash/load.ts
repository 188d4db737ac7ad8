import { addDays, WEEKDAYS } from '@payapay/kernel';
import type { Dice } from '../market/dice';

export const ACCOUNTS = ['A', 'B', 'C', 'D', 'E', 'F'];
const FIRST_DAY = '1402/01/20';

export type Fields = { type: string } & Record<string, unknown>;

/** One future without fees that trades every day, so that the balances always sum to the deposits. */
export const OPENING: Fields[] = [
  {
    ...{ at: `${FIRST_DAY} 00:00`, type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', asset: 'X' },
    ...{ size: 10, tick: 10, margin: { method: 'fixed', amount: 1000 } },
    sessions: [{ days: WEEKDAYS, open: '00:01', close: '21:00' }],
  },
  { type: 'ListContract', symbol: 'F1', product: 'F', firstDay: FIRST_DAY, lastDay: '1498/01/20', basePrice: 1000 },
  { type: 'RegisterBroker', broker: 'K' },
  // A real clock guards the market (S1), and a run may pass a day end.
  { type: 'PostCollateral', broker: 'K', amount: 1_000_000_000 },
  ...ACCOUNTS.flatMap((account) => [
    { type: 'OpenAccount', account, broker: 'K' },
    { type: 'Deposit', account, amount: 1_000_000_000 },
  ]),
];

export const morningOf = (day: number): Fields => ({ type: 'AdvanceClock', at: `${addDays(FIRST_DAY, day)} 10:00` });

/** Deposits carry no bank reference, so that nothing but the idempotency key keeps one from being doubled. */
export const someCommands = (dice: Dice, name: string): Fields[] =>
  Array.from({ length: dice.pick([1, 1, 3, 20]) }, (_, index) => {
    const account = dice.pick(ACCOUNTS);
    if (dice.chance(30)) return { type: 'Deposit', account, amount: dice.between(1, 1000) };
    const terms = { side: dice.pick(['buy', 'sell']), quantity: dice.between(1, 5), price: 10 * dice.between(98, 102) };
    return { type: 'PlaceOrder', order: `${name}.${index}`, account, symbol: 'F1', ...terms };
  });
