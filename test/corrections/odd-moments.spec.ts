import {
  accepted,
  account,
  calledMarket,
  correct,
  listing,
  MONDAY,
  moveTo,
  open,
  product,
  refusedAs,
  smallMarket,
  SUNDAY,
  trade,
  TUESDAY,
} from './market';

const reverse = (market, reference) => correct(market, 'ReverseEntry', { reference });
const adjust = (market, id, direction, amount) => correct(market, 'AdjustBalance', { account: id, direction, amount });

describe('M5: a call that a trade has met', () => {
  /** C sells 5 of its 10, so that 5,000 and a deposit cover 5,000. Then a fall to 920 costs it 5 × 10 × 30 = 1,500. */
  async function metByTrade(deposited?: number, price = 950) {
    const market = await calledMarket();
    await moveTo(market, `${MONDAY} 10:30`);
    if (deposited) await market.send({ type: 'Deposit', account: 'C', amount: deposited, reference: 'R1' });
    await trade(market, 'B', 'C', 5, price);
    await trade(market, 'A', 'B', 1, 920);
    expect(account(market, 'C').call).toBe(0n);
    return market;
  }

  it('stays met after a credit', async () => {
    const market = await metByTrade();
    await adjust(market, 'C', 'credit', 10);
    expect(account(market, 'C')).toMatchObject({ usable: 3510n, call: 0n });
  });

  it('stays met when a later deposit is reversed', async () => {
    const market = await metByTrade();
    await market.send({ type: 'Deposit', account: 'C', amount: 700, reference: 'R2' });
    await reverse(market, 'R2');
    expect(account(market, 'C')).toMatchObject({ usable: 3500n, call: 0n });
  });

  it('comes back when a deposit that helped to meet it is reversed', async () => {
    const market = await metByTrade(1000, 940);
    await reverse(market, 'R1');
    expect(account(market, 'C').unmetCall).toMatchObject({ amount: 5000n, paid: 0n, intraday: false });
  });
});

describe("M9: a broker's call", () => {
  const post = (market, amount, reference) => market.send({ type: 'PostCollateral', broker: 'K3', amount, reference });
  const judged = (market) => market.events('BrokerJudged').findLast(({ broker }) => broker === 'K3');

  /** K3's one account holds 10 contracts, which require 10,000, on 10,000 less 100 × (1,000 − price). */
  async function marketClosingAt(price: number) {
    const market = await smallMarket();
    await market.send({ type: 'RegisterBroker', broker: 'K3' });
    await open(market, 'C', 'K3', 10_000);
    await moveTo(market, '10:30');
    await trade(market, 'C', 'B', 10, 1000);
    await market.send({ type: 'SetSettlementPrice', symbol: 'F1', price });
    await moveTo(market, '18:00');
    return market;
  }

  it('is not lifted by a correction that leaves it part paid', async () => {
    const market = await marketClosingAt(950);
    await post(market, 3000, 'C1');
    await post(market, 2000, 'C2');
    await reverse(market, 'C2');
    expect(judged(market)).toMatchObject({ status: 'marginCall', call: 2000n });
    await correct(market, 'CorrectSettlementPrice', { symbol: 'F1', price: 940 });
    expect(judged(market)).toMatchObject({ status: 'marginCall', call: 3000n });
    await correct(market, 'CorrectSettlementPrice', { symbol: 'F1', price: 990 });
    expect(judged(market)).toMatchObject({ status: 'ok', call: 0n });
  });

  it('is not made for positions that have been closed since the day end', async () => {
    const market = await marketClosingAt(1000);
    await moveTo(market, `${MONDAY} 10:30`);
    await trade(market, 'B', 'C', 10, 1000);
    expect(await market.send({ type: 'Withdraw', account: 'C', amount: 9000 })).toEqual(accepted);
    await post(market, 5, 'C1');
    await reverse(market, 'C1');
    expect(judged(market)).toMatchObject({ status: 'ok', call: 0n });
  });
});

it("B2: holding a day end does not reopen the objections to the day before's trades", async () => {
  const market = await smallMarket({ rulebook: 'tse-futures-1402' });
  await moveTo(market, '10:30');
  await trade(market, 'A', 'B', 1, 1000);
  const object = () => market.send({ type: 'ObjectToTrade', trade: 'F1-1', account: 'A', complaint: 'Not ours' });
  await moveTo(market, `${MONDAY} 10:30`);
  expect(await object()).toEqual(refusedAs('tooLate'));
  await market.send({ type: 'HoldDayEnd' });
  expect(await object()).toEqual(refusedAs('tooLate'));
});

describe("O7: an option's last day is amended", () => {
  async function withOption(lastDay: string, terms = {}) {
    const market = await smallMarket();
    const option = { style: 'european' };
    await market.sendAll([
      product({ product: 'O', rulebook: 'ime-options', band: undefined, option, ...terms }),
      listing({ symbol: 'O1', product: 'O', lastDay, basePrice: 50, right: 'call', strike: 900 }),
      { type: 'RecordAssetPrice', asset: 'X', price: 1000 },
    ]);
    await moveTo(market, '10:30');
    await trade(market, 'A', 'B', 1, 50, 'O1');
    return market;
  }

  it('a request made for the old last day lapses', async () => {
    const market = await withOption(SUNDAY);
    expect(await market.send({ type: 'ExerciseOption', account: 'A', symbol: 'O1', quantity: 1 })).toEqual(accepted);
    expect(await correct(market, 'AmendContract', { symbol: 'O1', lastDay: TUESDAY })).toEqual(accepted);
    await moveTo(market, '18:00');
    expect(market.events('Settled')).toEqual([]);
  });

  it("it cannot become today once today's requests have closed", async () => {
    const market = await withOption(TUESDAY, { delivery: { noticeBy: '11:00' } });
    await moveTo(market, '11:00');
    expect(await correct(market, 'AmendContract', { symbol: 'O1', lastDay: SUNDAY })).toEqual(refusedAs('tooLate'));
  });
});

it('a reference never carries a reversed entry again, however many came after it', async () => {
  const market = await smallMarket();
  const deposit = (id) => market.send({ type: 'Deposit', account: id, amount: 700, reference: 'R1' });
  for (const id of ['A', 'B']) {
    expect([await deposit(id), await reverse(market, 'R1')]).toEqual([accepted, accepted]);
    await moveTo(market, id === 'A' ? '18:00' : `${MONDAY} 18:00`);
  }
  expect([await deposit('A'), await deposit('B')]).toEqual([refusedAs('duplicate'), refusedAs('duplicate')]);
});

it('M3: a corrected price does not call an account for the positions that it was given overnight', async () => {
  const market = await calledMarket();
  await open(market, 'D', 'K2', 8000);
  expect(await correct(market, 'TransferPositions', { account: 'C', toAccount: 'D' })).toEqual(accepted);
  await correct(market, 'CorrectSettlementPrice', { symbol: 'F1', price: 960 });
  // 8,000 + 10 × 10 × 10 is above the minimum of 7,000.
  expect(account(market, 'D')).toMatchObject({ balance: 9000n, call: 0n });
});
