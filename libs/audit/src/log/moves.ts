import type { AccountId, ContractId, Price, Quantity } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import { signed } from '@payapay/reference';

/** A change in an account's position: positive for a purchase. Lots that just end, or are loaded, have no price. */
export interface Move {
  account: AccountId;
  symbol: ContractId;
  quantity: Quantity;
  price?: Price;
  /** O4: the contracts that it opens are covered. */
  covered?: boolean;
}

const NONE: readonly Move[] = [];

/** How an event moves positions. */
export function movesOf(
  event: Event,
  positionOf: (account: AccountId, symbol: ContractId) => Quantity,
): readonly Move[] {
  switch (event.type) {
    case 'TradeBooked': {
      const { symbol, price, quantity, buyer, seller } = event;
      return [
        { account: buyer.account, symbol, quantity, price },
        { account: seller.account, symbol, quantity: -quantity, price, covered: seller.covered },
      ];
    }
    case 'LotsBooked': {
      const { account, symbol, side, quantity, price } = event;
      return [{ account, symbol, quantity: signed(side, quantity), price }];
    }
    case 'LotLoaded': {
      const { account, symbol, side, quantity, covered } = event;
      return [{ account, symbol, quantity: signed(side, quantity), covered }];
    }
    case 'LotsEnded': {
      const { account, symbol, quantity } = event;
      return [{ account, symbol, quantity: positionOf(account, symbol) > 0n ? -quantity : quantity }];
    }
    case 'PositionTransferred': {
      const { account, toAccount, symbol, position } = event;
      return [
        { account, symbol, quantity: -position },
        { account: toAccount, symbol, quantity: position },
      ];
    }
    default:
      return NONE;
  }
}
