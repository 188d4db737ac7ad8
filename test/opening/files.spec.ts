import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OPENING_READERS } from '@payapay/import';
import { ServedMarket } from '@payapay/testing/api';
import { program } from '../../apps/payapay/src/program';
import { CUT, LISTINGS, NEXT } from './market';

const read = (kind, text) => OPENING_READERS[kind](Buffer.from(text), CUT, {}).rows;

it('reads lots oldest first, and the ties of a newest-first file from the bottom', () => {
  const rows = [
    'C,F1,1402/01/12,short,1',
    'B,F1,1402/01/10,long,2',
    'A,F1,1402/01/10,short,1',
    'Z,F1,1402/01/09,long,0',
  ];
  const lots = read('lots', ['account,symbol,date,side,quantity', ...rows, ''].join('\n'));
  expect(lots.map(({ account, side, quantity }) => `${account} ${side} ${quantity}`)).toEqual([
    'A sell 1',
    'B buy 2',
    'C sell 1',
  ]);
});

it.each([
  ['accounts', 'date,account,broker,balance\n1402/01/19,A,K1,5\n', /the opening state is of 1402\/01\/20/],
  ['accounts', 'account,broker,balance,owes\nA,K1,5,7\n', /no column is headed debt/],
  ['accounts', 'account,broker,balance,status\nA,K1,5,closed\n', /must be one of open, frozen/],
  ['lots', `account,symbol,date,side,position\nA,F1,${CUT},long,-1\n`, /is negative, but its side is long/],
  ['prices', 'symbol,price\nF1,0\n', /must be above 0/],
])('refuses a file of %s that it could misread: %j', (kind, text, fault) => {
  expect(() => read(kind, text)).toThrow(fault);
});

describe('the command line', () => {
  let market: ServedMarket;
  let printed: string[];
  const file = (name: string, text: string): string[] => {
    writeFileSync(join(market.folder, `${name}.csv`), text);
    return [`--${name}`, join(market.folder, `${name}.csv`)];
  };
  const payapay = (...args: (string | string[])[]) => program().parseAsync(args.flat(), { from: 'user' });
  const load = (bankBalance: string) =>
    payapay(
      ['opening', 'load', '--url', market.address, '--date', CUT, '--bank-balance', bankBalance],
      file('brokers', 'کارگزار,تضامین\nK1,"7,000"\n'),
      file('accounts', 'حساب,کارگزار,مانده\nA,K1,40000\nB,K1,۳۰۰۰\nC,K1,(100)\n'),
      file('prices', 'symbol,settlement price\nF1,1000\n'),
      file('positions', 'account,symbol,date,position\nA,F1,1402/01/10,3\nB,F1,1402/01/10,-3\n'),
    );
  const reconcile = (accounts: string) =>
    payapay(
      ['reconcile', 'day', NEXT, '--data', market.folder],
      file('accounts', `account,balance,required,call\n${accounts}`),
      file('prices', `date,symbol,price,open interest\n${CUT},F1,1000,3\n${NEXT},F1,1040,3\n`),
      file('positions', 'account,symbol,position\nA,F1,3\nB,F1,-3\n'),
    );

  beforeAll(async () => {
    market = await ServedMarket.start({ scenario: LISTINGS });
    process.env.PAYAPAY_KEY = market.keys.get('operator');
  });
  beforeEach(() => {
    printed = [];
    jest.spyOn(console, 'log').mockImplementation((line) => printed.push(line));
  });
  afterAll(async () => {
    delete process.env.PAYAPAY_KEY;
    jest.restoreAllMocks();
    await market.stop();
  });

  it('abandons a load that is refused, so that the next can be made', async () => {
    await expect(load('50000')).rejects.toThrow('they differ by 100. Nothing was loaded.');
    await load('49900');
    expect(printed).toEqual([expect.stringMatching(/^Committed 1 broker, 3 accounts and 2 lots/)]);
  });

  it("compares a day's figures, and names each that differs", async () => {
    await market.send([
      { at: `${NEXT} 16:00`, type: 'SetSettlementPrice', symbol: 'F1', price: 1040 },
      { at: `${NEXT} 20:00`, type: 'AdvanceClock' },
    ]);
    // 3 contracts of size 10 gain 1,200. C's deficit is covered, so it may be left out.
    await reconcile('A,41200,3000,\nB,1800,3000,1200\n');
    expect(printed.at(-1)).toBe(`0 differences at the day end of ${NEXT}`);

    await expect(reconcile('A,41200,3000,\nB,1800,3000,\n')).rejects.toThrow('1 difference');
    await expect(reconcile('B,1800,3000,1100\nX,5,0,0\n')).rejects.toThrow('4 differences');
    expect(printed).toEqual(
      expect.arrayContaining([
        'Only in the market: account A, balance 41,200',
        'Figures differ: row 2, account B, call 1,100; the market has 1,200',
        'Only in the file: row 3, account X, balance 5',
      ]),
    );
  });

  it('shows the loaded balance on a statement', async () => {
    const { text } = await market.get('/v1/accounts/B/statement?lang=en&format=csv', 'operator');
    expect(text).toMatch(/Brought from the previous system.*3000/);
  });
});
