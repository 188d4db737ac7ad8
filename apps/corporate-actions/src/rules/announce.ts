import { compareRates, type Moment, timestampOf } from '@payapay/kernel';
import { type ActionTerms, corporateActionsTexts, type Decision, refused, type Refused } from '@payapay/messages';
import { movedDate, type Reference, referencePrice, sessionOn } from '@payapay/reference';
import { reachedBy } from './adjustments';
import type { CorporateActionsState } from './state';

export function announce(state: CorporateActionsState, terms: ActionTerms, now: Moment): Decision {
  const refusal =
    lateRefusal(state.reference, terms, now) ?? repeatRefusal(state, terms) ?? dividendRefusal(state.reference, terms);
  if (refusal) return [refusal];
  const { asset, exDate, dividend, closePrice, theoreticalPrice } = terms;
  const action = state.announced + 1;
  return [{ type: 'ActionAnnounced', action, asset, exDate, dividend, closePrice, theoreticalPrice }];
}

/** C: an action is applied as the first session on or after its ex-date starts, so it must be known before then. */
function lateRefusal(reference: Reference, { asset, exDate }: ActionTerms, now: Moment): Refused | undefined {
  let start = Infinity;
  for (const product of reference.products.values()) {
    if (product.terms.asset !== asset) continue;
    start = Math.min(start, sessionOn(reference, product, movedDate(reference, product, exDate))?.start ?? Infinity);
  }
  if (now < start) return undefined;
  return refused(
    'tooLate',
    'C',
    corporateActionsTexts.exDateStarted({ asset, date: exDate, start: timestampOf(start) }),
  );
}

/** Only pending actions are looked at: the repeat of one that has been applied is too late. */
function repeatRefusal({ pending }: CorporateActionsState, terms: ActionTerms): Refused | undefined {
  for (const [action, other] of pending) {
    const same =
      other.asset === terms.asset &&
      other.exDate === terms.exDate &&
      other.dividend === terms.dividend &&
      other.closePrice === terms.closePrice &&
      compareRates(other.theoreticalPrice ?? '0', terms.theoreticalPrice ?? '0') === 0;
    if (same) {
      return refused('duplicate', 'C', corporateActionsTexts.sameAction({ action, asset: terms.asset }));
    }
  }
  return undefined;
}

/** C2: a dividend must leave every future's reference and every option's strike above 0. */
function dividendRefusal(reference: Reference, { asset, dividend }: ActionTerms): Refused | undefined {
  if (dividend === undefined) return undefined;
  for (const contract of reachedBy(reference, asset)) {
    const price = contract.strike ?? referencePrice(contract);
    if (price === undefined || price > dividend) continue;
    const term = contract.strike === undefined ? 'reference' : 'strike';
    return refused(
      'notAllowed',
      'C2',
      corporateActionsTexts.dividendTooLarge({ dividend, term, symbol: contract.symbol, price }),
    );
  }
  return undefined;
}
