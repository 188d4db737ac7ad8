import { abs, proRata } from '@payapay/kernel';
import type { Decision } from '@payapay/messages';
import { revokeAll } from '../orders/revocation';
import type { MarginState } from '../state';
import { type Account, accountsById } from '../state/accounts';
import { type Holding, isAwaited } from '../state/positions';
import { handover, portfolioOf, portfolioRefusal } from './portfolio';

/** For each position, those on the other side of its contract, by account id. One pass over the accounts finds them all. */
function otherSidesOf(state: MarginState, portfolio: readonly Holding[]): { own: Holding; others: Holding[] }[] {
  const sides = new Map(portfolio.map((own) => [own.contract, { own, others: [] as Holding[] }]));
  for (const { holdings } of accountsById(state)) {
    for (const holding of holdings.values()) {
      const side = sides.get(holding.contract);
      if (side && !isAwaited(holding) && side.own.position * holding.position < 0n) side.others.push(holding);
    }
  }
  return [...sides.values()];
}

/**
 * Closes each position against the accounts on the other side, pro rata to their positions (F5). Long 7 against shorts
 * of 6, 6 and 4 is sold to them as 3, 2 and 2.
 */
export function* tearUp(state: MarginState, account: Account): Decision {
  const refusal = portfolioRefusal(state, account);
  if (refusal) {
    yield refusal;
    return;
  }
  yield* revokeAll(account, 'portfolioClosed');
  for (const { own, others } of otherSidesOf(state, portfolioOf(account))) {
    for (const { claim, share } of proRata(abs(own.position), others, ({ position }) => abs(position))) {
      if (share > 0n) yield handover(own, claim.account.id, share, 'tearUp');
    }
  }
}
