import { bankRecordsIn, tablesOf } from '@payapay/apps/reports';
import { describeBankDifference, reconcileBank } from '@payapay/reconcile';
import { readChain } from '@payapay/runtime';
import { ServedMarket } from '@payapay/testing/api';
import { TestMarket } from '@payapay/testing/market';
import { filled, readsWholeLog, routesOf } from '../api/market';
import { ACCOUNTS, MONDAY, SUNDAY, TUESDAY, UNTIL_THE_BIDS, UNTIL_THE_RECOVERY, WEDNESDAY } from './broker-default';

let market: ServedMarket;

const read = async (path: string, holder = 'operator') => (await market.get(`/v1/${path}`, holder)).body;
const feed = async (broker: string, kind: string, ...types: string[]) =>
  (await read(`brokers/${broker}/${kind}?limit=1000`, broker)).messages.filter(({ type }) => types.includes(type));
const told = (broker: string, ...types: string[]) => feed(broker, 'executions', ...types);

async function gauges() {
  const { text } = await market.get('/metrics');
  const names = /^payapay_(?!stress)(\w*(?:collateral|defaults|rials)\w*)(?:\{.*\})? (\S+)$/gm;
  return Object.fromEntries([...text.matchAll(names)].map(([, name, value]) => [name, Number(value)]));
}

/** The accounts that a broker has never had. */
const STRANGERS = { K1: /two-|three-/, K2: /one-loser|three-/, K3: /one-|two-/ };

/** Every answer that a broker's key gets with status 200, whichever account, broker or date it asks about. */
async function allReadBy(holder: string): Promise<string> {
  const routes = (await routesOf(market)).filter(
    ({ method, roles, path }) => method === 'get' && roles.includes('broker') && !readsWholeLog(path),
  );
  const addresses = new Set<string>();
  for (const { path, query } of routes) {
    for (const [account, broker] of Object.entries(ACCOUNTS)) {
      const searches = [
        '',
        ...(query.includes('broker') ? [`broker=${broker}`] : []),
        ...(query.includes('date') ? [SUNDAY, MONDAY, TUESDAY].map((date) => `date=${date}`) : []),
        ...(query.includes('share') ? ['share=0.9'] : []),
      ];
      const [address, limit] = [filled(path, { account, broker, symbol: 'F1', product: 'F' }), query.includes('limit')];
      for (const search of searches) addresses.add(`${address}?${search}${limit ? '&limit=1000' : ''}`);
    }
  }
  const answers = await Promise.all([...addresses].map((address) => market.get(address, holder)));
  return answers.flatMap(({ status, text }) => (status === 200 ? text : [])).join('\n');
}

beforeAll(async () => {
  market = await ServedMarket.start({ scenario: UNTIL_THE_BIDS });
});
afterAll(() => market.stop());

describe('while the auction is open', () => {
  it('S4: the broker is told its call with the deadline, and again when it is overdue', async () => {
    const deadline = `${TUESDAY} 12:00:00.000`;
    expect(await told('K1', 'CollateralCalled', 'CollateralCallOverdue')).toMatchObject([
      {
        ...{ type: 'CollateralCalled', cash: '2000', pledged: '1600', required: '10000', call: '6400', deadline },
        message:
          'The broker is called for 6,400 rials. Cash collateral of 2,000 and pledges that count for 1,600 are 6,400 ' +
          `below the required 10,000. It is due by ${TUESDAY} 12:00.`,
        messageFa: expect.stringMatching(/^کارگزار باید 6,400 ریال.*ساعت 12:00 روز 1402\/01\/22/),
      },
      {
        ...{ type: 'CollateralCallOverdue', at: deadline, call: '6400', deadline },
        message: `The collateral call's deadline of ${TUESDAY} 12:00 has passed, and 6,400 rials are still short.`,
        messageFa: expect.stringContaining('6,400 ریال هنوز تأمین نشده است'),
      },
    ]);
    expect(await told('K2', 'CollateralCalled', 'CollateralCallOverdue')).toEqual([]);
  });

  it('S4: the operator is alerted both times, in Persian too', async () => {
    const messageFa = expect.stringMatching(/\p{Script=Arabic}/u);
    expect((await read('alerts')).items.filter(({ broker }) => broker === 'K1')).toMatchObject([
      { kind: 'collateralOverdue', messageFa },
      { kind: 'collateralCalled', messageFa },
    ]);
  });

  it('the metrics give the call, the default, the fund and the bank', async () => {
    expect(await gauges()).toEqual({
      ...{ open_collateral_calls: 1, collateral_called_rials: 6400, overdue_collateral_calls: 1, open_defaults: 1 },
      // The clients paid in 60,000. They hold 8,100 + 40,900 + 20,000, which the bank still covers.
      ...{ fund_rials: 6000, capital_rials: 1000, bank_rials: 60_000 + 4000 + 7000, bank_short_rials: 0 },
    });
  });

  it('F4: the old broker learns that the account left, and the new one what it came with', async () => {
    const account = { account: 'one-saver', balance: '8100' };
    expect(await told('K1', 'AccountLeft', 'AccountArrived')).toMatchObject([{ type: 'AccountLeft', ...account }]);
    expect(await told('K2', 'AccountLeft', 'AccountArrived')).toMatchObject([
      { type: 'AccountArrived', ...account, positions: [{ symbol: 'F1', position: '1' }], holdings: [], call: '0' },
    ]);
  });

  it('F5: every broker is shown the positions, and only its own whose they are', async () => {
    const shown = { portfolio: 'p1', positions: [{ symbol: 'F1', position: '10' }] };
    for (const broker of ['K1', 'K2', 'K3']) {
      const views = [...(await told(broker, 'PortfolioOffered')), ...(await read('portfolios', broker)).items];
      expect(views).toMatchObject([shown, shown]);
      expect(views.map(({ account }) => account)).toEqual(Array(2).fill(broker === 'K1' ? 'one-loser' : undefined));
    }
  });

  it('F5: a bid is seen by its bidder and the operator alone', async () => {
    const charges = async (holder: string) => (await read('portfolio-bids', holder)).items.map(({ charge }) => charge);
    expect(await Promise.all(['operator', 'K1', 'K2', 'K3'].map(charges))).toEqual([
      ['1000', '1357'],
      [],
      ['1357'],
      ['1000'],
    ]);
  });

  it.each(['K1', 'K2', 'K3'])("F5: nothing that %s can read has another broker's client or bid", async (broker) => {
    const text = await allReadBy(broker);
    expect(text).not.toMatch(STRANGERS[broker]);
    expect(text.includes('"1357"')).toBe(broker === 'K2');
  });
});

describe('after the recovery', () => {
  beforeAll(async () => {
    const replies = await market.send<{ accepted: boolean }[]>(UNTIL_THE_RECOVERY);
    expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
  });

  it('F5: all learn that the auction ended, and the winner that it won, with a fill that has no order', async () => {
    expect(await told('K2', 'PortfolioAwarded', 'PortfolioWon')).toMatchObject([{ type: 'PortfolioAwarded' }]);
    expect(await told('K3', 'PortfolioAwarded', 'PortfolioWon', 'Fill')).toMatchObject([
      { type: 'PortfolioAwarded', portfolio: 'p1' },
      { type: 'PortfolioWon', account: 'three-bidder', charge: '1000' },
      { type: 'Fill', kind: 'portfolio', order: '', side: 'buy', quantity: '10', price: '810' },
    ]);
    expect((await read('portfolios')).items).toEqual([]);
  });

  it("E1: the auction's trade is in none of the bulletin's prices and volumes", async () => {
    const [line] = (await read(`bulletin?date=${TUESDAY}`)).items;
    expect([line.trades, line.volume, line.lateVolume, line.last]).toEqual([0, '0', '0', undefined]);
  });

  it("F6, F7: a survivor is told its own part and the defaulter's total", async () => {
    const share = { defaulter: 'K1', layer: 'fund', loss: '6000' };
    const whole = 'The default of K1 left a loss of 6,000 rials.';
    expect(await told('K3', 'LossShared', 'LossRepaid')).toMatchObject([
      { ...share, amount: '1500', message: `${whole} Of that, 1,500 is taken from your contribution to the fund.` },
      { ...share, amount: '1000', message: `${whole} Of your part, 1,000 is repaid to your contribution to the fund.` },
    ]);
    expect((await read('losses', 'K3')).items).toEqual(
      ['-1000', '1500'].map((amount) => ({ date: WEDNESDAY, defaulter: 'K1', layer: 'fund', broker: 'K3', amount })),
    );
    const [{ layers, ...closed }] = (await read('defaults', 'K3')).items;
    expect(closed).toMatchObject({ broker: 'K1', status: 'closed', loss: '6000' });
    expect(layers.map(({ layer, paid, repaid }) => `${layer} ${paid} ${repaid}`)).toEqual([
      ...['contribution 2000 0', 'capital 1000 0', 'fund 3000 2000', 'assessment 0 0', 'exchange 0 0'],
    ]);
  });

  it('F1: a broker sees its own part of the fund, and the total', async () => {
    const items = [{ broker: 'K2', contribution: '1500', due: '2000' }];
    expect(await read('fund', 'K2')).toEqual({ fund: '3000', capital: '0', items, total: 1 });
  });

  it("B1: a broker's report has its collateral, its pledges and its payments to the fund", async () => {
    const [pledges, summary] = (await feed('K2', 'settlement', 'PledgesPage', 'ReportSummary')).slice(-2);
    expect(pledges.rows).toMatchObject([{ pledge: 'g2', amount: '500', haircut: '0.2', issuer: 'A bank' }]);
    const standing = { cash: '1000', pledged: '400', required: '1000', contribution: '1500', due: '2000', call: '500' };
    expect(summary.guarantee).toMatchObject({ date: WEDNESDAY, ...standing });
    expect((await read('collateral', 'K2')).items).toEqual([summary.guarantee]);
    expect(summary.payments.filter(({ party }) => party === 'fund')).toMatchObject([{ id: 'K2', amount: '-500' }]);
  });

  it("S6: solvency is the overseers' alone", async () => {
    // Tuesday's bank of 71,000 stood against the clients' 8,100 + 40,900 + 21,000. Wednesday brought 4,000 more.
    expect((await read('solvency?limit=2', 'auditor')).items).toMatchObject([
      { date: WEDNESDAY, bank: '75000', clients: '70000', collateral: '2000', fund: '3000', capital: '0', short: '0' },
      { date: TUESDAY, bank: '71000', clients: '70000', collateral: '-6000', fund: '6000', capital: '1000' },
    ]);
    expect((await market.get('/v1/solvency', 'K2')).status).toBe(403);
  });

  it.each(['K1', 'K2', 'K3'])("B1: nothing that %s can read names another broker's client", async (broker) => {
    const text = await allReadBy(broker);
    expect(text).not.toMatch(STRANGERS[broker]);
    for (const [account, owner] of Object.entries(ACCOUNTS)) if (owner === broker) expect(text).toContain(account);
    expect(text.includes('one-saver-slip')).toBe(broker === 'K1');
  });

  it('gives the same answers after a restart, which resumes from the saved state', async () => {
    const paths = ['fund', 'defaults', 'pledges', 'losses', 'accounts/one-saver/days'];
    const all = () => Promise.all([gauges(), ...paths.map((path) => read(path, 'K1'))]);
    const before = await all();
    await market.restart();
    expect(await all()).toEqual(before);
  });
});

describe('from the log alone', () => {
  let played: TestMarket;
  let tables: Record<string, string>;

  beforeAll(async () => {
    played = await TestMarket.start();
    await played.sendAll([...UNTIL_THE_BIDS, ...UNTIL_THE_RECOVERY]);
    const entries = [];
    for await (const batch of readChain(played.log)) entries.push(...batch);
    tables = tablesOf(entries);
  });

  it('F6, F7: losses.csv has each payment and repayment as it happened', () => {
    expect(tables['losses.csv'].trimEnd().split('\n')).toEqual([
      'date,defaulter,layer,broker,amount',
      ...[
        'contribution,K1,2000',
        'capital,,1000',
        'fund,K2,1500',
        'fund,K3,1500',
        'fund,K2,-1000',
        'fund,K3,-1000',
      ].map((row) => `${WEDNESDAY},K1,${row}`),
    ]);
  });

  it("S3: a broker's folder has its own collateral and pledges", () => {
    expect(tables['broker-reports/K1/collateral.csv']).toContain(`\n${MONDAY},K1,2000,1600,10000,2000,2000,6400\n`);
    expect(tables['broker-reports/K1/pledges.csv'].trimEnd().split('\n').slice(1)).toEqual(
      [SUNDAY, MONDAY, TUESDAY].map((date) => `${date},g1,guarantee,2000,,,0.2,,`),
    );
  });

  it.each(['K1', 'K2', 'K3'])("B1: the folder of %s names no other broker's client", (broker) => {
    const own = Object.entries(tables).filter(([name]) => name.startsWith(`broker-reports/${broker}/`));
    expect(own.length).toBeGreaterThan(10);
    expect(own.filter(([, text]) => STRANGERS[broker].test(text))).toEqual([]);
  });

  it("a bank's statement is compared with the fund's entries and a realised pledge", async () => {
    const entries = (await bankRecordsIn(readChain(played.log))).entries.filter(({ reference }) =>
      ['fund-K1', 'fund-K2', 'capital', 'realised'].includes(reference),
    );
    const lines = [
      { row: 2, reference: 'fund-K1', amount: 2000n, account: 'K1' },
      { row: 3, reference: 'capital', amount: 900n },
    ];
    expect(reconcileBank(lines, entries).differences.map(describeBankDifference)).toEqual([
      `Amounts differ: row 3, reference capital, 900 in; the market has 1,000 in for the house's capital on ${SUNDAY}`,
      `Only in the market: reference fund-K2, 2,000 in for the contribution of K2 on ${SUNDAY}`,
      `Only in the market: reference realised, 2,000 in for the collateral of K1 on ${WEDNESDAY}`,
    ]);
  });
});
