import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DAY, momentOn } from '@payapay/kernel';
import { scenarioIn, TestMarket } from '@payapay/testing/market';

const [SUNDAY, MONDAY] = ['1402/01/20', '1402/01/21'];
const DAYS = ['sat', 'sun', 'mon', 'tue', 'wed'];
const LIFE = { firstDay: SUNDAY, lastDay: '1402/03/29' };
const PROTECTED = {
  ...{ type: 'ConfigureProtections', reason: 'Minute 1' },
  ...{
    boundedFourthRound: true,
    defaulterPays: true,
    standingQuotes: true,
    fundedDistance: true,
    recheckedOrders: true,
  },
};

/** A future of size 10 at 1,000, with a margin of 1,000 and no band unless `terms` give one. */
const opening = (funds: Record<string, number>, terms: object = {}) => [
  { type: 'RegisterBroker', broker: 'K1' },
  {
    ...{ type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', asset: 'X', size: 10, tick: 10 },
    ...{
      sessions: [{ days: DAYS, open: '10:00', close: '15:00' }],
      margin: { method: 'fixed', amount: 1000 },
      ...terms,
    },
  },
  { type: 'ListContract', symbol: 'F1', product: 'F', ...LIFE, basePrice: 1000 },
  ...Object.entries(funds).flatMap(([account, amount]) => [
    { type: 'OpenAccount', account, broker: 'K1' },
    { type: 'Deposit', account, amount },
  ]),
];

const at = (time: string, ...commands: object[]) =>
  commands.map((command) => ({ at: time.includes(' ') ? time : `${SUNDAY} ${time}`, ...command }));

/** An order's id begins with its account. */
const order =
  (side: string) =>
  (id: string, quantity: number, price?: number, more: object = {}) => ({
    ...{ type: 'PlaceOrder', order: id, account: id[0], symbol: 'F1', side, quantity },
    ...(price === undefined ? more : { price, ...more }),
  });
const [buy, sell] = [order('buy'), order('sell')];
const committee = (price: number) => ({ type: 'SetSettlementPrice', symbol: 'F1', price });

const played = (setUp: object[], ...days: object[][]) =>
  TestMarket.run([...at('08:00', PROTECTED, ...setUp), ...days.flat()]);

const refusals = (market: TestMarket) => market.events('Refused').map(({ rule }) => rule);
const rechecked = (market: TestMarket) =>
  market.events('OrderEnded').flatMap(({ order, why }) => (why === 'rechecked' ? order.replace(/.*\W/, '') : []));

async function onRealClock(
  setUp: object[],
  work: (market: TestMarket, setClock: (time: string) => void) => Promise<void>,
) {
  let now = momentOn(SUNDAY, '09:59');
  const market = await TestMarket.start({ clock: 'real', wallClock: () => now, grace: DAY / 24 });
  try {
    await market.sendAll(setUp);
    await work(market, (time) => (now = momentOn(SUNDAY, time)));
  } finally {
    await market.stop();
  }
  return market;
}

describe('the pairs of scenarios', () => {
  const folder = join(__dirname, '../scenarios/protections');
  const names = readdirSync(folder).flatMap((file) => /^(.*)-on\.jsonl$/.exec(file)?.[1] ?? []);

  it.each(names)('%s differ only in the protection', (name) => {
    const [off, on] = ['off', 'on'].map((state) => scenarioIn(join(folder, `${name}-${state}.jsonl`)));
    expect(off.replace('false', 'true')).toBe(on);
  });
});

describe('the compensatory market', () => {
  /** A is long 1 and called for 500, and nobody bids. */
  const unanswered = (terms: object, ...later: object[][]) =>
    played(
      opening({ A: 1000, S: 9000 }, terms),
      at('10:05', sell('S1', 1, 1000), buy('A1', 1, 1000)),
      at('15:30', committee(950)),
      at(`${MONDAY} 16:45`, { type: 'AdvanceClock' }),
      ...later,
    );
  const tearUp = (account: string) => ({ type: 'TearUp', account, reason: 'Minute 2' });

  it.each([
    ['a band of 5%', { band: '0.05' }, [860n, 810n, 760n, 760n]],
    ['no band', {}, [860n, 810n, 760n, 760n]],
    ['a band of 20%', { band: '0.2' }, [570n, 480n, 480n, 480n]],
    ['a band of 60%', { band: '0.6' }, [380n, 380n, 380n, 380n]],
  ])('H1: with %s, every round has a lowest price', async (_band, terms, lowest) => {
    const market = await unanswered(terms);
    expect(market.events('PhaseChanged').flatMap(({ round }) => (round ? [round.limits?.lower] : []))).toEqual(lowest);
    expect(market.events('AlertRaised')).toContainEqual(
      expect.objectContaining({ kind: 'leftUnclosed', symbol: 'F1' }),
    );
  });

  it('H1: what is left can be torn up on the next day too, but no other account can', async () => {
    const market = await unanswered({}, at('1402/01/22 09:00', tearUp('S'), tearUp('A')));
    expect(refusals(market)).toEqual(['F5']);
    expect(market.events('Traded').at(-1)).toMatchObject({ kind: 'tearUp', seller: 'A', price: 950n });
  });

  it('H1: an account that meets its call keeps its position', async () => {
    const market = await unanswered(
      {},
      at(`${MONDAY} 16:50`, { type: 'Deposit', account: 'A', amount: 500 }, tearUp('A')),
    );
    expect(refusals(market)).toEqual(['F5']);
  });
});

describe('two defaulters', () => {
  it.each([
    ['the asset has no price', [], { A: '0', S: '0' }],
    ['the asset falls', [{ type: 'RecordAssetPrice', asset: 'X', price: 900 }], { A: '-1000', S: '1000' }],
  ])('H2: each pays the penalty of 100 when %s', async (_when, prices, cash) => {
    const market = await played(
      [
        ...opening({ A: 5000, S: 5000 }),
        { type: 'ListContract', symbol: 'F0', product: 'F', ...LIFE, lastDay: SUNDAY },
      ],
      at('10:05', sell('S1', 1, 1000, { symbol: 'F0' }), buy('A1', 1, 1000, { symbol: 'F0' })),
      at(`${MONDAY} 11:00`, ...prices, { type: 'AdvanceClock' }),
    );
    expect(market.tables().accounts.filter(({ date }) => date === MONDAY)).toMatchObject([
      { account: 'A', delivery: cash.A, fees: '100' },
      { account: 'S', delivery: cash.S, fees: '100' },
    ]);
  });
});

describe('closing quotes', () => {
  const quotes = [buy('A1', 1, 1030), sell('B1', 1, 1050)];
  const setUp = (terms?: object) => opening({ A: 9000, B: 9000 }, { band: '0.05', ...terms });
  const withClosing = { sessions: [{ days: DAYS, open: '10:00', closing: '14:30', close: '15:00' }] };
  const halt = (type: string) => ({ type, symbol: 'F1' });

  it.each([
    ['stood for 30 minutes', {}, at('14:30', ...quotes), 1040n],
    ['stood for a second less', {}, at('14:30:01', ...quotes), 1000n],
    ['stood behind later ones', {}, [...at('11:00', ...quotes), ...at('14:59', buy('A2', 1, 1040))], 1040n],
    ['were too far apart', {}, at('11:00', buy('A1', 1, 1020), sell('B1', 1, 1050)), 1000n],
    [
      'were more than half the band apart',
      { band: '0.02' },
      at('11:00', buy('A1', 1, 1000), sell('B1', 1, 1020)),
      1000n,
    ],
    [
      'were moved late',
      {},
      [...at('11:00', buy('A1', 1, 950), quotes[1]), ...at('14:59', { type: 'AmendOrder', order: 'A1', price: 1040 })],
      1000n,
    ],
    ['stood while no order could be placed', withClosing, at('14:29', ...quotes), 1000n],
    ['stood in a halt', {}, [...at('11:00', ...quotes, halt('Halt')), ...at('14:40', halt('Resume'))], 1000n],
    [
      'were parked until late',
      {},
      [
        ...at('11:00', ...quotes, { type: 'SetBand', symbol: 'F1', band: '0.01' }),
        ...at('14:59', { type: 'SetBand', symbol: 'F1', band: '0.05' }),
      ],
      1000n,
    ],
  ])('H3: the price of a contract whose quotes %s', async (_how, terms, day, price) => {
    const market = await played(setUp(terms), day);
    expect(refusals(market)).toEqual([]);
    expect(market.events('PriceFixed')).toMatchObject([{ price }]);
  });

  it('H3: quotes do not stand while the market is down', async () => {
    const market = await onRealClock(setUp(), async (open, setClock) => {
      setClock('10:05');
      await open.sendAll(quotes);
      setClock('18:00');
      await open.send({ type: 'ReleaseClock' });
      await open.send({ type: 'AdvanceClock' });
    });
    expect(market.events('PriceFixed')).toMatchObject([{ price: 1000n, source: 'carried' }]);
  });
});

describe('a future without a band', () => {
  const withdraw = (amount: number) => ({ type: 'Withdraw', account: 'A', amount });

  it.each([
    [4000, []],
    [3999, ['R5']],
    [2999, ['H4']],
  ])('H4: a buy at 1,300 needs 10 × 300 and its margin, against funds of %i', async (funds, refused) => {
    expect(refusals(await played(opening({ A: funds }), at('10:05', buy('A1', 1, 1300))))).toEqual(refused);
  });

  it('H4: what funds a far trade can be neither withdrawn nor used again that day', async () => {
    const market = await played(
      opening({ A: 5000, B: 9000 }),
      at('10:05', sell('B1', 2, 1300), buy('A1', 1, 1300), buy('A2', 1, 1300), withdraw(1001), withdraw(1000)),
    );
    expect(refusals(market)).toEqual(['H4', 'R5']);
    expect(market.events('Withdrawn')).toMatchObject([{ amount: 1000n }]);
  });

  it('H4: a closing order funds its distance too, even once another trade has gone as far', async () => {
    const market = await played(
      opening({ A: 1000, B: 50_000, C: 50_000 }),
      at('10:05', sell('B1', 1, 1000), buy('A1', 1, 1000), sell('A2', 1, 890), sell('A3', 1, 900)),
      at('10:06', { type: 'CancelOrder', order: 'A3' }, buy('B2', 2, 10), sell('C1', 1, 10), sell('A4', 1, 10)),
    );
    expect(refusals(market)).toEqual(['H4', 'H4']);
    expect(market.events('Traded').map(({ seller }) => seller)).toEqual(['B', 'C']);
  });

  it('H4: stops, fok orders and forced closing go no further at market than 5%', async () => {
    const market = await played(
      opening({ A: 2000, B: 9000, C: 9000 }),
      at('10:05', buy('B1', 5, 940), sell('C1', 1, undefined, { stopPrice: 1000 })),
      at('10:06', sell('C2', 1, undefined, { validity: 'fok' }), sell('C3', 2, 1000), buy('A1', 2, 1000)),
      at('10:07', buy('B2', 1, 950), { type: 'FreezeAccount', account: 'A', reason: 'A court order' }),
    );
    expect(market.events('Traded').map(({ price, quantity }) => [price, quantity])).toEqual([
      [1000n, 2n],
      [950n, 1n],
    ]);
  });

  it('H4: an amendment holds its distance against the commands that share its round', async () => {
    await onRealClock(opening({ A: 6000 }), async (market, setClock) => {
      setClock('10:05');
      await market.send(sell('A1', 1, 1000));
      expect(await market.sendAll([{ type: 'AmendOrder', order: 'A1', price: 500 }, withdraw(1)])).toMatchObject([
        { accepted: true },
        { reason: 'insufficientFunds' },
      ]);
    });
  });
});

describe('orders that are checked again', () => {
  const banded = { band: '0.1' };
  const longOne = at('10:05', sell('S1', 1, 1000), buy('A1', 1, 1000));

  it('H5: a void cancels an order that is now past the limit, however well it is funded', async () => {
    const market = await played(
      opening({ A: 9000, S: 9000 }, { ...banded, limits: { natural: 2 } }),
      longOne,
      at('10:10', sell('A2', 2, 1050), sell('A3', 1, 1050), buy('A4', 1, 950), { type: 'BustTrade', trade: 'F1-1' }),
    );
    expect(rechecked(market)).toEqual(['A3']);
  });

  it('H5: a transfer cancels what its receiver can no longer fund, and leaves what now closes', async () => {
    const transfer = { type: 'TransferPositions', account: 'A', toAccount: 'B', reason: 'The client moves' };
    const market = await played(
      opening({ A: 1000, B: 1000, S: 9000 }, banded),
      longOne,
      at('10:10', buy('B1', 1, 950), sell('B2', 1, 1050), transfer),
    );
    expect(rechecked(market)).toEqual(['B1']);
  });

  it("H5: a venue's trade that takes the lots away cancels the order that was to close them", async () => {
    const block = { type: 'RegisterTrade', venueTrade: 'V1', symbol: 'F1', quantity: 1, price: 990, block: true };
    const market = await played(
      opening({ A: 1000, S: 9000 }, banded),
      longOne,
      at('10:10', sell('A2', 1, 1050), { ...block, buyer: 'S', seller: 'A' }),
    );
    expect(rechecked(market)).toEqual(['A2']);
  });

  it('H5: a void cancels a forced order that has nothing left to close', async () => {
    const market = await played(
      opening({ A: 1000, S: 9000 }, banded),
      longOne,
      at('15:30', committee(950)),
      at(`${MONDAY} 16:01`, { type: 'BustTrade', trade: 'F1-1' }),
    );
    expect(market.events('OrderEnded').at(-1)).toMatchObject({ order: 'force:3', why: 'rechecked' });
  });

  it("H5: an exercise cancels the holder's sell, which would now write an option without margin", async () => {
    const option = { symbol: 'C1' };
    const market = await played(
      [
        ...opening({ A: 10_600, S: 9000 }),
        {
          ...{ type: 'DefineProduct', product: 'O', rulebook: 'ime-options', asset: 'X', size: 10, tick: 10 },
          sessions: [{ days: DAYS, open: '10:00', close: '15:00' }],
          ...{ margin: { method: 'fixed', amount: 1000 }, option: { style: 'american' } },
        },
        { type: 'ListContract', ...option, product: 'O', ...LIFE, right: 'call', strike: 1000, basePrice: 50 },
        { type: 'DepositAsset', account: 'S', asset: 'X', units: 10 },
      ],
      at(
        '10:05',
        sell('S1', 1, 50, option),
        buy('A1', 1, 50, option),
        sell('A2', 1, 90, { ...option, validity: 'gtc' }),
      ),
      at('11:00', { type: 'ExerciseOption', account: 'A', ...option, quantity: 1 }),
    );
    expect(rechecked(market)).toEqual(['A2']);
  });
});
