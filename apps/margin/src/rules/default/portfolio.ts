import { type AccountId, known, type Price, type Quantity } from '@payapay/kernel';
import { type Event, marginTexts, refused, type Refused } from '@payapay/messages';
import { heldBy } from '../calls/picks';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import { marginPrice } from '../state/figures';
import type { Holding } from '../state/positions';
import { forcedOrderRefusal } from './forced-orders';
import { isLeftUnclosed } from './left-unclosed';

type Asked = Event<'OffBookTradeAsked'>;

/** An account's positions in contracts that have not had their last day end, by symbol (F5). */
export const portfolioOf = (account: Account): Holding[] => heldBy(account, ({ expired }) => !expired);

/**
 * Only a defaulter's account (F5), or one that the compensatory market has left unclosed (H1), gives up its portfolio by
 * auction or tear-up, and not while it is being closed by force.
 */
export function portfolioRefusal(state: MarginState, account: Account): Refused | undefined {
  const { id, broker } = account;
  if (!broker.default && !isLeftUnclosed(state, account))
    return refused('notAllowed', 'F5', marginTexts.notInDefault({ broker: broker.id }));
  const forced = forcedOrderRefusal(account, 'wrongPhase', 'F5');
  if (forced || portfolioOf(account).length > 0) return forced;
  return refused('notAllowed', 'F5', marginTexts.emptyPortfolio({ account: id }));
}

/**
 * A position changes hands at the price at which it is margined (F5, M2). A contract that has had only block trades may
 * have none, and the price of the account's newest lot then stands in.
 */
export const handoverPrice = ({ figures, lots, contract }: Holding): Price =>
  marginPrice(figures) ?? known(lots.at(-1), `a lot of ${contract.symbol}`).price;

/** The trade by which `taker` relieves an account of some contracts of a position. */
export function handover(holding: Holding, taker: AccountId, quantity: Quantity, kind: Asked['kind']): Asked {
  const { account, contract, position } = holding;
  const [buyer, seller] = position > 0n ? [taker, account.id] : [account.id, taker];
  return {
    type: 'OffBookTradeAsked',
    symbol: contract.symbol,
    buyer,
    seller,
    quantity,
    price: handoverPrice(holding),
    kind,
  };
}
