import { addDays, type JalaliDate, WEEKDAYS } from '@payapay/kernel';
import { type Command, type Hours, type Listing, type ProductDefinition, PROTECTION_NAMES } from '@payapay/messages';
import { ACCOUNTS_A_SIDE, type FlowCommand, type FlowDay } from './flow';

const BROKERS = 10;

/** The flow's days follow one another from here, each in a contract of its own. */
export const dateOfDay = (day: number): JalaliDate => addDays('1402/04/17', day);

export const HOURS = { preOpen: '09:15', open: '09:25', closingCall: '14:57', close: '15:00' } satisfies Hours;

export const PRODUCT: ProductDefinition = {
  product: 'FLOW',
  rulebook: 'ime-futures',
  asset: 'STOCK',
  size: 1n,
  tick: 1n,
  sessions: [{ days: [...WEEKDAYS], ...HOURS }],
  margin: { method: 'value', rate: '0.2', bracket: 10n },
  fees: { trade: { broker: '0.0004', exchange: '0.0002' } },
};

const reason = 'As on a real clock';

/** A real clock is guarded and protected by itself, and a simulated one by these. */
export const SAFEGUARDS: Command[] = [
  { type: 'ConfigureGuarantee', reason },
  { type: 'ConfigureProtections', ...Object.fromEntries(PROTECTION_NAMES.map((name) => [name, true])), reason },
];

export const listingOf = ({ symbol, basePrice }: FlowDay, day: number): Listing => ({
  symbol,
  product: PRODUCT.product,
  firstDay: dateOfDay(day),
  lastDay: '1402/06/29',
  basePrice: BigInt(basePrice),
});

/** The product, the contracts, the brokers, and accounts with more money than any order needs. */
export function* setUp(flow: FlowDay[]): Generator<Command> {
  yield { type: 'DefineProduct', ...PRODUCT };
  for (const listing of flow.map(listingOf)) yield { type: 'ListContract', ...listing };
  for (let broker = 0; broker < BROKERS; broker++) yield { type: 'RegisterBroker', broker: `K${broker}` };
  for (const side of ['buy', 'sell']) {
    for (let n = 0; n < ACCOUNTS_A_SIDE; n++) {
      yield { type: 'OpenAccount', account: `${side}${n}`, broker: `K${n % BROKERS}` };
      yield { type: 'Deposit', account: `${side}${n}`, amount: 10n ** 13n };
    }
  }
}

export function orderCommand(command: FlowCommand, symbol: string): Command<'PlaceOrder' | 'CancelOrder'> {
  if (command.action === 'cancel') return { type: 'CancelOrder', order: command.id };
  const { id: order, account, side, quantity, price } = command;
  return { type: 'PlaceOrder', order, account, symbol, side, quantity: BigInt(quantity), price: BigInt(price) };
}

/** The whole flow as the lines of a scenario file. */
export function* scenarioOf(flow: FlowDay[]): Generator<Command & { at: string }> {
  for (const command of [...SAFEGUARDS, ...setUp(flow)]) yield { at: `${dateOfDay(0)} 08:00`, ...command };
  for (const [day, { symbol, commands }] of flow.entries()) {
    for (const command of commands) yield { at: `${dateOfDay(day)} ${command.time}`, ...orderCommand(command, symbol) };
  }
}
