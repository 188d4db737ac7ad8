import { Margin } from '@payapay/testing/margin';

const PREPARE = { type: 'PrepareTomorrow' } as const;

const marginSet = (symbol: string, price: bigint, margin: bigint, more = {}) => ({
  type: 'MarginSet',
  symbol,
  margin,
  additional: 0n,
  price,
  ...more,
});

const priced = (symbol: string, price: bigint) =>
  ({ type: 'PriceFixed', symbol, price, source: 'day', volume: 1n, openInterest: 1n, size: 10n, working: {} }) as const;

it("M1: a fixed margin is its amount, plus the operator's additional margin", () => {
  const margin = new Margin().list('F1').given({ type: 'AdditionalMarginSet', symbol: 'F1', amount: 250n });
  expect(margin.when(PREPARE)).toEqual([marginSet('F1', 1_000n, 1_250n, { additional: 250n })]);
});

it('M1, AHROM 8: a margin by value goes up to the next bracket, even from an exact multiple', () => {
  const margin = new Margin().list('F1', { margin: { method: 'value', rate: '0.2', bracket: 100n } }).list('F2');
  margin.given(priced('F1', 999n), priced('F2', 1_000n));
  // 0.2 × 10 × 999 = 1,998, and 0.2 × 10 × 1,000 = 2,000.
  expect(margin.when(PREPARE)).toEqual([marginSet('F1', 999n, 2_000n), marginSet('F2', 1_000n, 2_100n)]);
});

it("M1, GOLD: a bracket figure follows the mean value of a product's contracts, once its lag has run out", () => {
  const terms = { margin: { method: 'bracket', rate: '0.1', bracket: 1_000n, opening: 900n, lagDays: 1 } } as const;
  const margin = new Margin().list('F1', terms).list('F2').given(priced('F1', 1_000n), priced('F2', 1_100n));
  // The mean is 10,500, the next bracket 11,000, and a tenth of that 1,100.
  expect(margin.when(PREPARE)).toEqual([
    { type: 'BracketFigured', product: 'P', date: '1402/01/20', figure: 1_100n, totalValue: 21_000n, contracts: 2 },
    marginSet('F1', 1_000n, 900n, { next: 1_100n }),
    marginSet('F2', 1_100n, 900n, { next: 1_100n }),
  ]);
});

it('O3: from the day end on, a short option needs its base plus its price', () => {
  const terms = { margin: { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 100n } } as const;
  const margin = new Margin().list('C1', terms, { right: 'call', strike: 1_100n });
  margin.given({ type: 'AssetPriced', asset: 'X', price: 1_000n }, priced('C1', 30n));
  // 10 × (the larger of 200 − 100 and 110) + 10 × 30.
  expect(margin.when(PREPARE)).toEqual([marginSet('C1', 30n, 1_400n, { underlyingPrice: 1_000n })]);
});
