import { Margin, ofType, paymentsIn } from '@payapay/testing/margin';

const LAPSED = { type: 'OfferLapsed', portfolio: 'p' };
const BID = { type: 'BidForPortfolio', portfolio: 'p', account: 'W', charge: 500n };

/** A, at the defaulter K2, is long 2, which are on offer. W is at K3. */
function offered() {
  const margin = new Margin().list('F1').list('F2').open('A', 5_000n, 'K2').open('W', 5_000n, 'K3').holds('A', 2n);
  margin.when({ type: 'DeclareDefault', broker: 'K2' });
  margin.when({ type: 'OfferPortfolio', portfolio: 'p', account: 'A' });
  return margin;
}

it("F5, B3: the charge moves before the trades, and is netted between the two brokers' clients", () => {
  const margin = offered();
  margin.when(BID);
  expect(margin.when({ type: 'AwardPortfolio', portfolio: 'p' })).toEqual([
    { type: 'PortfolioAwarded', portfolio: 'p', account: 'A', winner: 'W', charge: 500n },
    { type: 'PortfolioCharged', portfolio: 'p', account: 'A', amount: -500n },
    { type: 'PortfolioCharged', portfolio: 'p', account: 'W', amount: 500n },
    {
      type: 'OffBookTradeAsked',
      symbol: 'F1',
      buyer: 'W',
      seller: 'A',
      quantity: 2n,
      price: 1_000n,
      kind: 'portfolio',
    },
  ]);
  expect(paymentsIn(margin.endDay())).toEqual(['clients K2 -500', 'clients K3 500']);
});

it('F5: an offer lapses when its positions are transferred', () => {
  expect(offered().when({ type: 'TransferPositions', account: 'A', toAccount: 'W' })).toContainEqual(LAPSED);
});

it('F5: an offer lapses when a contract that its account holds is adjusted, and not for any other', () => {
  const terms = { size: 10n, assetUnits: 10n, reference: 1_000n };
  const adjusted = (symbol) => ({
    type: 'ContractAdjusted',
    symbol,
    before: terms,
    after: { ...terms, reference: 900n },
  });
  const margin = offered();
  expect(margin.given(adjusted('F2')).when({ type: 'ActionApplied', asset: 'X' })).toEqual([]);
  expect(margin.given(adjusted('F1')).when({ type: 'ActionApplied', asset: 'X' })).toEqual([LAPSED]);
  expect(margin.when(BID)).toMatchObject([{ reason: 'notAllowed' }]);
  expect(ofType(margin.endDay(), 'OfferLapsed')).toEqual([]);
});

it('F5: an offer lapses when a contract that its account holds is delivered', () => {
  expect(offered().when({ type: 'MeansAwaited', symbol: 'F1', purpose: 'delivery' })).toContainEqual(LAPSED);
});

it("F3: a transfer takes no cash out of a defaulter's account, and brings no position into one", () => {
  const margin = offered().holds('W', 1n);
  const barred = [{ reason: 'notAllowed', rule: 'F3' }];
  expect(margin.when({ type: 'TransferPositions', account: 'A', toAccount: 'W', amount: 1n })).toMatchObject(barred);
  expect(margin.when({ type: 'TransferPositions', account: 'W', toAccount: 'A' })).toMatchObject(barred);
});
