import type { AccountView } from '@payapay/api';
import { max, momentOn, sumOf, WEEKDAYS } from '@payapay/kernel';
import { Dice, RandomTraders, TestMarket } from '@payapay/testing/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 8) }, (_, seed) => seed);
const [MARGIN, LIMITS] = [9000n, { natural: 20n, broker: 35n, market: 80n }];
const SYMBOLS = ['F1', 'F2'];

const product = {
  ...{ type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', asset: 'X', size: 10, tick: 10, band: '0.08' },
  sessions: [{ days: WEEKDAYS, open: '09:00', close: '12:00' }],
  margin: { method: 'fixed', amount: MARGIN },
  limits: LIMITS,
};

/** R3: the position, were all the account's open orders on one side to fill. */
function worst({ positions, orders }: AccountView, symbol: string, side: string) {
  const position = positions.find((held) => held.symbol === symbol)?.position ?? 0n;
  const open = orders.filter((order) => order.symbol === symbol && order.side === side);
  return max(0n, (side === 'buy' ? position : -position) + sumOf(open, ({ quantity, filled }) => quantity - filled));
}

function breaches(accounts: AccountView[]) {
  const limitsOf = (account: AccountView) => ({
    natural: accounts.filter(({ client }) => client === account.client),
    broker: accounts.filter(({ broker }) => broker === account.broker),
    market: accounts,
  });
  return accounts.flatMap((account) => {
    const exposure =
      MARGIN * sumOf(SYMBOLS, (symbol) => max(worst(account, symbol, 'buy'), worst(account, symbol, 'sell')));
    const overLimit = Object.entries(limitsOf(account)).filter(([holder, group]) =>
      SYMBOLS.some((symbol) =>
        ['buy', 'sell'].some((side) => sumOf(group, (each) => worst(each, symbol, side)) > LIMITS[holder]),
      ),
    );
    const faults = [
      ...overLimit.map(([holder]) => `the ${holder} limit`),
      ...(exposure > account.balance ? ['its funds'] : []),
    ];
    return faults.map((fault) => `${account.account} is past ${fault}`);
  });
}

it.each(SEEDS)('R3, R5: no account gets past them in rounds of many commands, seed %i', async (seed) => {
  let now = momentOn('1402/01/20', '08:59');
  const market = await TestMarket.start({ clock: 'real', wallClock: () => now });
  const life = { product: 'F', firstDay: '1402/01/20', lastDay: '1402/03/01' };
  const contracts = SYMBOLS.map((symbol) => ({ symbol, ...life, asset: 'X', price: 10_000, option: false }));
  const traders = new RandomTraders(new Dice(seed), contracts);
  traders.today = life.firstDay;
  const listings = SYMBOLS.map((symbol) => ({ type: 'ListContract', symbol, ...life, basePrice: 10_000 }));
  await market.sendAll([product, ...listings, ...traders.opening()]);

  const found: string[] = [];
  market.host.onRoundEnded(() =>
    found.push(
      ...breaches(traders.accounts.map((account) => market.ask('margin', 'account', { account }) as AccountView)),
    ),
  );
  for (let batch = 0; batch < 10; batch++) {
    now += 60_000;
    await market.sendAll(Array.from({ length: 40 }, () => traders.trading()));
  }
  await market.stop();

  expect(found).toEqual([]);
  expect(market.events('Refused').map(({ reason }) => reason)).toEqual(
    expect.arrayContaining(['positionLimit', 'insufficientFunds']),
  );
  expect(market.entries.some(({ events }) => events.filter(({ type }) => type === 'PlaceOrder').length >= 8)).toBe(
    true,
  );
});
