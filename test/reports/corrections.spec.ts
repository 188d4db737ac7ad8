import { renderStatement } from '@payapay/statements';
import { MemoryLog } from '@payapay/adapters/memory';
import { brokerKey, moveTo, smallMarket } from '../gateway/small-market';
import { correctedDays, correction, messagesOf, MONDAY, newReports, reported, SUNDAY, workedDay } from './worked-day';

const price = (value: number, at = `${SUNDAY} 18:00`) =>
  correction(at, 'CorrectSettlementPrice', { symbol: 'F1', price: value });
const settlement = (reports, broker = 'K1') => messagesOf(reports, { kind: 'settlement', broker });

// At 990 rather than 960, A gains 5 × 10 × 30 = 1,500 and C 300, and B loses 1,800. A's 4,625 is above its minimum.
describe('a corrected settlement price', () => {
  it('B2: gives each broker a whole report that names the one it replaces', async () => {
    const { reports } = await reported([...workedDay(), price(990)]);
    const [, trades, summary, accounts, tradesAgain, restated] = settlement(reports);
    expect(accounts.rows).toMatchObject([
      { date: SUNDAY, account: 'A', variation: '-500', balance: '4625', status: 'atRisk', call: '0' },
      { account: 'C', variation: '-700', balance: '99255', status: 'ok' },
    ]);
    expect(accounts.rows[0]).not.toHaveProperty('deadline');
    expect(tradesAgain.rows).toEqual(trades.rows);
    expect(restated).toMatchObject({
      ...{ seq: 6, date: SUNDAY, pages: 2, balance: '103880', payments: summary.payments },
      totals: { variation: '-1200', called: 0, calls: '0' },
      replaces: { seal: summary.seal, seq: 3 },
      corrections: [{ symbol: 'F1', previous: '960', price: '990' }],
    });
    expect(restated.seal.number).toBeGreaterThan(summary.seal.number);
    expect(settlement(reports, 'K2').at(-1).totals.variation).toBe('1200');
  });

  it("B2: can be corrected again next morning, leaving the morning's deposits out of the day before", async () => {
    const deposit = { at: `${MONDAY} 08:00`, type: 'Deposit', account: 'A', amount: 100 };
    const { reports } = await reported([...workedDay(), price(990), deposit, price(950, `${MONDAY} 08:30`)]);
    const messages = settlement(reports);
    expect(messages[6].rows[0]).toMatchObject({
      variation: '-2500',
      balance: '2625',
      status: 'marginCall',
      call: '2375',
    });
    expect(messages[8]).toMatchObject({
      ...{ date: SUNDAY, balance: '101480', replaces: { seal: messages[5].seal, seq: 6 } },
      totals: { variation: '-3600', called: 1, calls: '2375' },
      corrections: [{ price: '990' }, { previous: '990', price: '950' }],
    });
    const calls = messagesOf(reports, { kind: 'executions', broker: 'K1' }).filter(
      ({ type }) => type === 'MarginCalled',
    );
    expect(calls[1].message).toMatch(/Deposit 2,375 .* Of that, 100 has been paid/);
  });

  it("B4: replaces the bulletin, with tomorrow's limits and margin", async () => {
    const margin = { method: 'value', rate: '0.1', bracket: 10 };
    const { reports } = await reported([...workedDay({ margin }), price(990)]);
    const [restated, first] = reports.answer('seals', {}).items;
    // 990 ± 5% is 940.5 to 1,039.5; a tenth of 9,900 goes up to the next bracket.
    const line = {
      settlementPrice: '990',
      source: 'corrected',
      nextLimits: { lower: '950', upper: '1030' },
      nextMargin: '1000',
    };
    expect(reports.answer('bulletin', { date: SUNDAY })).toMatchObject({
      seal: restated.seal,
      replaces: first.seal,
      items: [line],
    });
    expect(reports.answer('priceHistory', { symbol: 'F1' }).items).toMatchObject([line]);
    expect(messagesOf(reports, { kind: 'market-data' }).filter(({ type }) => type === 'Bulletin')).toMatchObject([
      { seal: first.seal, contracts: [{ settlementPrice: '960', nextMargin: '970' }] },
      { replaces: first.seal, contracts: [line] },
    ]);
  });

  it("B2: rewrites no table, and says how much of the next day's variation was restated", async () => {
    const monday = { at: `${MONDAY} 15:10`, type: 'SetSettlementPrice', symbol: 'F1', price: 1000 };
    const { market, reports } = await reported([...workedDay(), price(990), monday]);
    const tables = market.tables();
    expect(tables.accounts.filter(({ account }) => account === 'A')).toMatchObject([
      { variation: '-2000', restated: '0', balance: '3125' },
      { opening: '3125', variation: '2000', restated: '1500', balance: '5125' },
    ]);
    expect(tables['broker-reports/K2/restatements']).toMatchObject([
      { date: SUNDAY, account: 'B', difference: '-1800', balance: '101080', replaces: tables.bulletin[0].seal },
    ]);
    expect(settlement(reports).at(-1).totals).toMatchObject({ variation: '2400', restated: '1800' });
  });
});

describe('the other corrections', () => {
  let market, reports;
  beforeAll(async () => {
    ({ market, reports } = await reported(correctedDays()));
    expect(market.tables().rejections).toEqual([]);
  });

  it('reach the broker concerned, each with only its own side of a transfer', () => {
    const told = (broker: string) =>
      messagesOf(reports, { kind: 'executions', broker }).filter(({ at }) => at.startsWith(`${SUNDAY} 18`));
    expect(told('K1').map(({ type }) => type)).toEqual([
      ...['CallExtended', 'ReportDisputed', 'DisputeAnswered', 'TradeObjected', 'ObjectionAnswered'],
      ...['PriceCorrected', 'VariationCorrected', 'VariationCorrected', 'CallMet', 'EntryReversed', 'BalanceAdjusted'],
      ...['PositionTransferred', 'CashTransferred'],
    ]);
    expect(told('K2')).toMatchObject([
      ...[{ type: 'PriceCorrected' }, { type: 'VariationCorrected', account: 'B' }],
      { type: 'PositionTransferred', account: 'D', direction: 'in', position: '1' },
      { type: 'CashTransferred', account: 'D', amount: '2000' },
      ...['CollateralPosted', 'CollateralWithdrawn', 'EntryReversed'].map((type) => ({ type, broker: 'K2' })),
      ...['AccountClosed', 'BrokerSuspended', 'BrokerReinstated'].map((type) => ({ type })),
    ]);
  });

  it('are told from ordinary entries in the ledger and the statement', () => {
    const { postings, totals, closing, ...view } = reports.answer('statement', { account: 'C', to: SUNDAY });
    expect(postings.slice(-5).map(({ correction, amount }) => [correction, amount])).toEqual([
      ['priceDifference', '300'],
      [undefined, '700'],
      ['reversal', '-700'],
      ['adjustment', '45'],
      ['transfer', '-2000'],
    ]);
    expect([totals.deposits, totals.withdrawals, closing]).toEqual(['100045', '2000', '97300']);
    expect(renderStatement({ ...view, postings, totals, closing }, 'en', 'csv').body).toMatch(
      /Entry reversed,,R7,700,,99255[^]*Adjustment,,,,45,99300/,
    );
    const ledger = market.tables().ledger.filter((row) => row.correction && [row.from_id, row.to_id].includes('C'));
    expect(ledger.map((row) => row.correction)).toEqual(['priceDifference', 'reversal', 'adjustment', 'transfer']);
  });

  it('B4: announce an amended margin on the evening before it holds', () => {
    expect(market.tables().bulletin.map((row) => row.next_margin)).toEqual(['1000', '900', '900']);
  });

  it('B3: are paid with the next day end', () => {
    // K1's clients: the price difference of 1,800, the adjustment of 45, and 2,000 that left with C's position.
    const paid = market.tables().payments.filter(({ date, id }) => date === MONDAY && id === 'K1');
    expect(paid).toMatchObject([{ party: 'clients', amount: '-155' }]);
  });

  it('report a closed account at one more day end, and then no more', () => {
    const { accounts } = market.tables();
    expect(accounts.at(-1).date).toBe('1402/01/22');
    expect(accounts.filter(({ account }) => account === 'E').map(({ date }) => date)).toEqual([MONDAY]);
    expect(settlement(reports, 'K2').at(-1).totals.accounts).toBe(2);
  });
});

it('counts a command that waits for approval once, and lists no refusal for it', async () => {
  const { market, reports } = await reported(workedDay());
  const [first, second] = ['1', '2'].map((name) => ({ name, role: 'operator' as const }));
  await market.sendAll([first, second].map((key) => ({ type: 'IssueKey', ...key, hash: key.name.repeat(64) })));
  const before = reports.answer('counts', {}).totals.commands;
  await market.send({ type: 'ConfigureMarket', fourEyes: true, reason: 'Policy' });
  await market.send(correction(undefined, 'AdjustBalance', { account: 'A', direction: 'credit', amount: 2000 }), first);
  await market.send({ type: 'Approve', approval: 1 }, second);
  expect(market.events('BalanceAdjusted')).toHaveLength(1);
  expect(reports.answer('counts', {}).totals.commands - before).toBe(3);
  expect(market.tables().rejections).toEqual([]);
});

it("B4: tomorrow's limits follow a band that is amended from tomorrow, in a replaced bulletin too", async () => {
  const amend = correction(`${SUNDAY} 16:00`, 'AmendProduct', { product: 'F', from: MONDAY, band: '0.1' });
  const { reports } = await reported([...workedDay(), amend, price(1000)]);
  const bulletins = messagesOf(reports, { kind: 'market-data' }).filter(({ type }) => type === 'Bulletin');
  // 960 ± 10% is 864 to 1,056.
  expect(bulletins.map(({ contracts }) => contracts[0].nextLimits)).toEqual([
    { lower: '870', upper: '1050' },
    { lower: '900', upper: '1100' },
  ]);
});

it('tells a broker, and no other, how each withdrawal that waited for approval ended', async () => {
  const log = new MemoryLog();
  const reports = newReports(log);
  const market = await smallMarket({}, { log, followers: [reports] });
  await market.sendAll([
    { type: 'IssueKey', name: 'K1-desk', role: 'broker', broker: 'K1', hash: '1'.repeat(64) },
    { type: 'ConfigureMarket', fourEyes: true, approvalAbove: 1000 },
  ]);
  const withdraw = (amount, reference?) => ({ type: 'Withdraw', account: 'A', amount, reference });
  await market.sendAll([withdraw(60_000, 'W1'), withdraw(50_000), withdraw(2000)], brokerKey('K1'));
  await moveTo(market, '18:00');
  await market.sendAll([
    { type: 'Approve', approval: 1 },
    { type: 'Approve', approval: 2 },
    withdraw(7),
    { type: 'Reject', approval: 3 },
  ]);
  const told = (broker) => messagesOf(reports, { kind: 'executions', broker });
  expect(told('K1')).toMatchObject([
    { type: 'WithdrawalDecided', approval: 1, account: 'A', amount: '60000', reference: 'W1', outcome: 'paid' },
    { approval: 2, outcome: 'refused', reason: 'insufficientFunds', messageFa: expect.stringContaining('ریال') },
    { approval: 3, amount: '2000', outcome: 'rejected' },
  ]);
  expect(told('K2')).toEqual([]);
});
