import { toWire } from '@payapay/messages';
import { randomMarket, submissionsOf, TestMarket, withOptionalTerms } from '@payapay/testing/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_, seed) => 317 + seed);

/** The rules that what-if applies to an order. Those of its phase, its terms and the position limits are not. */
const ACCOUNT_RULES = ['R2', 'R4', 'R5', 'M9', 'O2', 'O4', 'O11'];

const statuses = new Set<string>();

const MARKETS = [
  ...SEEDS.map((seed) => [seed, { thin: true }] as const),
  [1, { hedged: true, days: 4, commandsPerDay: 30 }] as const,
];

describe.each(MARKETS)('what-if in random market %i', (seed, shape) => {
  const drawn = randomMarket(seed, shape);
  const scenario = seed % 2 === 0 ? withOptionalTerms(drawn, seed) : drawn;

  it('R4, R5: foretells the verdict on each order, and the exposure once it rests', async () => {
    const market = await TestMarket.start();
    let compared = 0;
    for (const { at, ...command } of scenario) {
      await market.send({ type: 'AdvanceClock', at });
      const { type, account, symbol, side, quantity, price, covered } = command;
      const question = toWire({ account, orders: [{ symbol, side, quantity, price, covered }] });
      const answer = type === 'PlaceOrder' ? market.ask('margin', 'whatIf', question) : undefined;
      const reply = await market.send(command);
      if (!answer?.orders) continue;

      const [{ refusal, exposure }] = answer.orders;
      if (reply.accepted) expect(refusal).toBeUndefined();
      else if (ACCOUNT_RULES.includes(reply.rule)) expect(reply).toMatchObject(refusal);
      const view = market.ask('margin', 'account', { account });
      if (!view.orders.some(({ order, filled }) => order === command.order && filled === 0n)) continue;
      expect(view).toMatchObject({ exposure, usable: answer.funds.usable, required: answer.required });
      compared += 1;
    }
    expect(compared).toBeGreaterThan(10);
  });

  it("M2, M3: given a day's settlement prices, foretells each account's day end", async () => {
    const { prices, accounts, deliveries } = (await TestMarket.run(scenario)).tables();
    const market = await TestMarket.start();
    const ahead = submissionsOf(scenario);
    const expiries = new Set<string>();
    for (const date of new Set(prices.map((row) => row.date))) {
      const [eve] = submissionsOf([{ type: 'AdvanceClock', at: `${date} 13:59` }]);
      await market.sequencer.play([...ahead.splice(0, ahead.filter(({ at }) => at <= eve.at).length), eve]);
      for (const { lastDay, expired } of market.services.get('margin').state.reference.contracts.values()) {
        if (!expired) expiries.add(lastDay);
      }
      if (expiries.has(date) || deliveries.some((row) => row.date === date)) continue;

      const given = prices.filter((row) => row.date === date).map(({ symbol, price }) => ({ symbol, price }));
      for (const row of accounts.filter((each) => each.date === date)) {
        const { dayEnd } = toWire(market.ask('margin', 'whatIf', { account: row.account, prices: given }));
        const { required, minimum, status, call, balance } = row;
        const repaid = BigInt(row.covered) < 0n;
        expect(dayEnd).toMatchObject({ required, minimum, status, call, ...(!repaid && { balance }) });
        statuses.add(status);
      }
    }
  });
});

it('the day ends compared leave accounts in every status', () => {
  expect([...statuses].sort()).toEqual(['atRisk', 'marginCall', 'ok']);
});
