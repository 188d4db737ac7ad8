import type { FeeTerms, LimitTerms, ProductTerms, TermChanges } from '@payapay/messages';

/** The old parts with the changed ones on top. Either may be missing. */
const over = <Parts extends object>(old: Parts | undefined, changes: Parts | undefined): Parts | undefined =>
  old && changes ? { ...old, ...changes } : (changes ?? old);

const amendFees = (old: FeeTerms, changes: FeeTerms = {}): FeeTerms => ({
  trade: over(old.trade, changes.trade),
  delivery: over(old.delivery, changes.delivery),
  perContract: over(old.perContract, changes.perContract),
  deliveryPerContract: over(old.deliveryPerContract, changes.deliveryPerContract),
  vat: over(old.vat, changes.vat),
});

function amendLimits(old: LimitTerms | undefined, changes: LimitTerms | undefined): LimitTerms | undefined {
  const limits = over(old, changes);
  const [stepDown, ceilings] = [over(old?.stepDown, changes?.stepDown), over(old?.ceilings, changes?.ceilings)];
  return limits && { ...limits, ...(stepDown && { stepDown }), ...(ceilings && { ceilings }) };
}

/** A product's terms with the parts that an amendment names. Their order is fixed, as the log's bytes must be. */
export const amendTerms = (old: ProductTerms, changes: TermChanges): ProductTerms => ({
  product: old.product,
  rulebook: old.rulebook,
  asset: old.asset,
  size: old.size,
  assetUnits: old.assetUnits,
  tick: old.tick,
  band: changes.band ?? old.band,
  maxOrder: changes.maxOrder ?? old.maxOrder,
  sessions: changes.sessions ?? old.sessions,
  margin: { ...old.margin, ...changes.margin },
  settlementPrice: { ...old.settlementPrice, ...changes.settlementPrice },
  fees: amendFees(old.fees, changes.fees),
  limits: amendLimits(old.limits, changes.limits),
  delivery: { ...old.delivery, ...changes.delivery },
  option: old.option,
  discoveryMinutes: changes.discoveryMinutes ?? old.discoveryMinutes,
  callDeadline: changes.callDeadline ?? old.callDeadline,
  compensatory: changes.compensatory ?? old.compensatory,
  maturities: changes.maturities ?? old.maturities,
  policies: old.policies,
});
