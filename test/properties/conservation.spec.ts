import { sumOf } from '@payapay/kernel';
import { restoredBy } from '@payapay/messages';
import {
  randomMarket,
  type Row,
  TestMarket,
  withCorrections,
  withGuarantee,
  withOptionalTerms,
  withQuotes,
} from '@payapay/testing/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 15) }, (_, seed) => seed);

const total = (rows: Row[], column: string) => sumOf(rows, (row) => BigInt(row[column]));

/** The groups whose column does not sum to zero. */
function unbalanced(rows: Row[], column: string, ...keys: string[]) {
  const sums = new Map<string, bigint>();
  for (const row of rows) {
    const group = keys.map((key) => row[key]).join(' ');
    sums.set(group, (sums.get(group) ?? 0n) + BigInt(row[column]));
  }
  return [...sums].filter(([, sum]) => sum !== 0n);
}

const seen = new Set<string>();

describe.each(SEEDS)('G5: random market %i', (seed) => {
  let market: TestMarket;
  let tables: Record<string, Row[]>;

  beforeAll(async () => {
    const drawn = randomMarket(seed, { emergencies: seed % 3 === 2, thin: seed % 4 > 1 });
    const plain = seed % 2 === 0 ? withOptionalTerms(drawn, seed) : drawn;
    const scenario = seed % 5 === 4 ? withGuarantee(plain, seed) : plain;
    market = await TestMarket.run(seed % 2 === 0 ? scenario : withQuotes(withCorrections(scenario, seed), seed));
    tables = market.tables();
    for (const { events } of market.entries) for (const event of events) seen.add(event.type);
    for (const { kind } of tables.trades) seen.add(kind);
  });

  it('has as many longs as shorts, and pays winners exactly what losers pay', () => {
    expect(unbalanced(tables.positions, 'position', 'date', 'symbol')).toEqual([]);
    expect(unbalanced(tables.accounts, 'variation', 'date')).toEqual([]);
    expect(unbalanced(tables.accounts, 'premium', 'date')).toEqual([]);
    expect(unbalanced(tables.deliveries, 'cash', 'date', 'symbol')).toEqual([]);
    expect(unbalanced(tables.payments, 'amount', 'date')).toEqual([]);
  });

  it('settles every contract, and neither makes nor loses a rial or a unit', () => {
    const lastDate = tables.accounts.at(-1).date;
    const last = (table: string) => tables[table].filter(({ date }) => date === lastDate);
    const paid = (type) => sumOf(market.events<'Deposited'>(type), ({ amount }) => amount);
    const moved = (type) => sumOf(market.events<'AssetDeposited'>(type), ({ units }) => units);

    const corrected = sumOf(market.events('EntryReversed'), restoredBy) + paid('BalanceAdjusted');

    expect([last('positions'), last('obligations')]).toEqual([[], []]);
    const fund = total(last('solvency'), 'fund') + total(last('solvency'), 'capital');
    const exchangeLoss = total(
      tables.losses.filter(({ layer }) => layer === 'exchange'),
      'amount',
    );
    const paidIn = sumOf(['Deposited', 'CollateralPosted', 'PledgeRealised', 'FundPaidIn'], paid);
    const paidOut = sumOf(['Withdrawn', 'CollateralWithdrawn', 'FundPaidOut'], paid);
    expect(
      total(last('accounts'), 'balance') + total(last('brokers'), 'collateral') + total(tables.accounts, 'fees') + fund,
    ).toBe(paidIn - paidOut + corrected + exchangeLoss);
    expect(total(last('assets'), 'units')).toBe(moved('AssetDeposited') - moved('AssetWithdrawn'));
  });
});

it('the random markets reach defaults, every kind of order, adjustments, exercises, deliveries and corrections', () => {
  const wanted = [
    ...['auction', 'continuous', 'compensatory', 'bust', 'StopEntered', 'OrderAmended', 'OrderParked', 'Halted'],
    ...['MarginCalled', 'OrderForced', 'LotOffered', 'ContractAdjusted', 'WriterAssigned', 'Settled'],
    ...['EntryReversed', 'VariationCorrected', 'PositionTransferred', 'TermsChanged', 'MarketResumed', 'DayEndHeld'],
    ...['tearUp', 'external', 'AccountMoved', 'LossShared', 'ExerciseSettled'],
    ...['PricePublished', 'DayEndTimeSet', 'GuaranteeSetAside', 'NoticeImplied', 'SellerNamed'],
  ];
  expect(wanted.filter((name) => !seen.has(name))).toEqual([]);
});
