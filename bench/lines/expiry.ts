import { momentOn, WEEKDAYS } from '@payapay/kernel';
import type { Command, ProductDefinition } from '@payapay/messages';
import type { Line } from '../support/line';
import { type TimedMarket, timedTrial } from '../support/timed-market';

const LAST_DAY = '1402/01/20';
const BROKERS = 10;

const TERMS = {
  asset: 'X',
  size: 10n,
  tick: 1n,
  sessions: [{ days: [...WEEKDAYS], open: '10:00', close: '15:00' }],
  margin: { method: 'fixed', amount: 1_000n },
  fees: { delivery: { broker: '0.0004', exchange: '0.001' } },
  delivery: { settleDay: 0, allocation: 'proRata' },
} satisfies Partial<ProductDefinition>;

function* listings(): Generator<Command> {
  const life = { firstDay: LAST_DAY, lastDay: LAST_DAY };
  yield { type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', ...TERMS };
  yield { type: 'DefineProduct', product: 'O', rulebook: 'ime-options', ...TERMS, option: { assignment: 'tracking' } };
  yield { type: 'ListContract', symbol: 'F', product: 'F', ...life, basePrice: 1_000n };
  yield { type: 'ListContract', symbol: 'O', product: 'O', ...life, basePrice: 50n, right: 'call', strike: 950n };
  yield { type: 'RecordAssetPrice', asset: 'X', price: 1_020n };
  for (let broker = 0; broker < BROKERS; broker++) yield { type: 'RegisterBroker', broker: `K${broker}` };
}

/** Each pair trades 1 to 5 futures and as many calls. Some buyers stay silent, and some sellers have no goods. */
function* trading(holders: number): Generator<Command> {
  for (let pair = 0; pair < holders / 2; pair++) {
    const [buyer, seller, quantity] = [`B${pair}`, `S${pair}`, BigInt(1 + (pair % 5))];
    for (const [account, side] of [[seller, 'sell'] as const, [buyer, 'buy'] as const]) {
      yield { type: 'OpenAccount', account, broker: `K${pair % BROKERS}` };
      yield { type: 'Deposit', account, amount: 1_000_000n };
      yield { type: 'PlaceOrder', order: `F${account}`, account, symbol: 'F', side, quantity, price: 1_000n };
      yield { type: 'PlaceOrder', order: `O${account}`, account, symbol: 'O', side, quantity, price: 50n };
    }
    yield { type: 'GiveDeliveryNotice', account: seller, symbol: 'F' };
    if (pair % 7 > 0) yield { type: 'DepositAsset', account: seller, asset: 'X', units: 20n * quantity };
    if (pair % 3 > 0) yield { type: 'GiveDeliveryNotice', account: buyer, symbol: 'F' };
    yield { type: 'ExerciseOption', account: buyer, symbol: 'O', quantity };
  }
}

const expiring = (holders: number): TimedMarket => ({
  setUp: [
    [momentOn(LAST_DAY, '08:00'), listings()],
    [momentOn(LAST_DAY, '11:00'), trading(holders)],
  ],
  timed: [momentOn(LAST_DAY, '23:00'), [{ type: 'AdvanceClock' }]],
  yields: ['Settled', 2 * holders],
});

export const expiryLine: Line = {
  name: 'expiry',
  describe: () => 'the last day end of a future and an option that every account holds, durable and with its tables',
  unit: 'processor seconds',
  subject: timedTrial(100_000, 'holders', expiring),
  baseline: timedTrial(10_000, 'holders', expiring),
  target: { atMost: 12 },
};
