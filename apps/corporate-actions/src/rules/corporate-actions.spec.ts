import { Expiry, only } from '@payapay/testing/expiry';
import { corporateActionsRules } from '.';

const LATER = { lastDay: '1402/03/30' };
const future = (basePrice, terms = {}) =>
  new Expiry(corporateActionsRules).list('F', { size: 1_000n, ...terms }, { ...LATER, basePrice });
const option = (strike, basePrice, terms = {}) =>
  new Expiry(corporateActionsRules).list(
    'C',
    { size: 1_000n, ...terms },
    { ...LATER, basePrice, right: 'call', strike },
  );

const announce = (market, terms) =>
  market.when({ type: 'AnnounceCorporateAction', by: 'op', asset: 'X', exDate: '1402/01/21', ...terms });
const apply = (market, action = 1) => market.at('1402/01/21 10:00').when({ type: 'ApplyAction', action });

function termsAfter(market, terms) {
  announce(market, terms);
  return only('ContractAdjusted', apply(market))[0].after;
}

const INCREASE = { closePrice: 3_500n, theoreticalPrice: '2000' };

describe('announcing', () => {
  it('C: an action is taken until the first session on or after its ex-date starts', () => {
    const friday = { exDate: '1402/01/25', dividend: 1n };
    expect(announce(future(3_500n).at('1402/01/26 09:59'), friday)).toMatchObject([{ action: 1 }]);
    expect(announce(future(3_500n).at('1402/01/26 10:00'), friday)).toMatchObject([{ reason: 'tooLate' }]);
  });

  it('C: the earliest session of any product on the asset counts, and no other asset’s', () => {
    const sessions = [{ days: ['mon'], preOpen: '08:00', open: '09:00', close: '12:00' }];
    const late = (asset) => future(3_500n).list('G', { asset, sessions }, LATER).at('1402/01/21 08:00');
    expect(announce(late('X'), INCREASE)).toMatchObject([{ reason: 'tooLate' }]);
    expect(announce(late('Y'), INCREASE)).toMatchObject([{ type: 'ActionAnnounced' }]);
  });

  it('C: the same terms twice are a duplicate, however the price is written', () => {
    const market = future(3_500n);
    announce(market, INCREASE);
    expect(announce(market, { ...INCREASE, theoreticalPrice: '2000.0' })).toMatchObject([{ reason: 'duplicate' }]);
    expect(announce(market, { ...INCREASE, exDate: '1402/01/22' })).toMatchObject([{ action: 2 }]);
  });

  it('C2: a dividend must leave something of each reference and strike, but not of an option’s price', () => {
    expect(announce(future(300n), { dividend: 300n })).toMatchObject([{ reason: 'notAllowed' }]);
    expect(announce(option(300n, 900n), { dividend: 300n })).toMatchObject([{ reason: 'notAllowed' }]);
    expect(announce(option(301n, 20n), { dividend: 300n })).toMatchObject([{ type: 'ActionAnnounced' }]);
  });
});

describe('applying', () => {
  it('C1: 1,000 shares at 3,500 become 1,750 at 2,000, and the asset takes the theoretical price', () => {
    const market = future(3_500n).priceAsset(3_400n);
    announce(market, INCREASE);
    expect(apply(market)).toEqual([
      {
        type: 'ContractAdjusted',
        symbol: 'F',
        action: 1,
        before: { size: 1_000n, assetUnits: 1_000n, reference: 3_500n },
        after: { size: 1_750n, assetUnits: 1_750n, reference: 2_000n },
      },
      { type: 'AssetAdjusted', asset: 'X', action: 1, before: 3_400n, price: 2_000n },
      { type: 'ActionApplied', asset: 'X', action: 1 },
    ]);
    expect(apply(market)).toEqual([]);
  });

  it('C1: a future’s size follows its rounded price, and without a price the ratio', () => {
    // 10 × 4/7 = 5.71 → 6; 1,000 × 10 / 6 = 1,666.67 → 1,667; 10 units × 1.667 = 16.67 → 17.
    expect(termsAfter(future(10n, { assetUnits: 10n }), INCREASE)).toEqual({
      size: 1_667n,
      assetUnits: 17n,
      reference: 6n,
    });
    expect(termsAfter(future(undefined), INCREASE)).toEqual({ size: 1_750n, assetUnits: 1_750n });
  });

  it('C1: an option’s size follows the ratio; its price is scaled to at least 1, unless it is per contract', () => {
    const after = { size: 1_750n, assetUnits: 1_750n, strike: 6n };
    expect(termsAfter(option(10n, 350n), INCREASE)).toEqual({ ...after, reference: 200n });
    expect(termsAfter(option(10n, 350n, { option: { pricePer: 'contract' } }), INCREASE).reference).toBe(350n);
    expect(termsAfter(option(1_000n, 1n), { closePrice: 10n, theoreticalPrice: '1' }).reference).toBe(1n);
  });

  it('C2: a dividend lowers a future’s reference and an option’s strike, and nothing else', () => {
    const same = { size: 1_000n, assetUnits: 1_000n };
    expect(termsAfter(future(3_500n), { dividend: 300n })).toEqual({ ...same, reference: 3_200n });
    expect(termsAfter(option(3_500n, 90n), { dividend: 300n })).toEqual({ ...same, reference: 90n, strike: 3_200n });
  });

  it.each([
    ['reference', future(1n), { closePrice: 10n, theoreticalPrice: '4' }],
    ['strike', option(1n, 5n), { closePrice: 10n, theoreticalPrice: '4' }],
    ['size', option(100n, 5n, { size: 1n }), { closePrice: 1n, theoreticalPrice: '3' }],
    ['assetUnits', future(100n, { assetUnits: 1n }), { closePrice: 1n, theoreticalPrice: '3' }],
  ])('C: a contract whose %s would fall to 0 is left unadjusted, with an alert', (_term, market, terms) => {
    announce(market, terms);
    expect(apply(market).map(({ type }) => type)).toEqual(['ContractLeftUnadjusted', 'AlertRaised', 'ActionApplied']);
  });

  it('C: an asset price that would fall to 0 is left too', () => {
    const market = future(3_500n).priceAsset(300n);
    announce(market, { dividend: 300n });
    expect(apply(market).map(({ type }) => type)).toEqual(['ContractAdjusted', 'AlertRaised', 'ActionApplied']);
  });

  it('C: a contract that has had its last day end is not adjusted', () => {
    const market = future(3_500n).list('OLD');
    announce(market, INCREASE);
    market.given({ type: 'DayEnded', date: '1402/01/20' });
    expect(only('ContractAdjusted', apply(market)).map(({ symbol }) => symbol)).toEqual(['F']);
  });
});
