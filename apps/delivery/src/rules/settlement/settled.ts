import {
  type AccountId,
  known,
  type Price,
  type Quantity,
  type Rials,
  sumOf,
  timesNearest,
  type Units,
} from '@payapay/kernel';
import type { CashPart, Direction, Event, Fees } from '@payapay/messages';
import { type Contract, feesOn, feesTimes } from '@payapay/reference';
import type { DeliveryState } from '../state';

/** What each side pays on one contract, delivered or not (D5). `price` is the final price, or an option's strike. */
export function deliveryFee({ product, size }: Contract, price: Price): Fees {
  return feesOn(price * size, 1n, product.terms.fees, 'delivery');
}

/** What a defaulter pays a performer for one contract (D6): at 1%, with size 10 and a price of 1,000, it is 100. */
export const penaltyOn = ({ product, size }: Contract, price: Price): Rials =>
  timesNearest(price * size, product.terms.delivery.penalty);

/** What a settlement comes to for one account. Whatever is left out is 0. */
export interface Result {
  account: AccountId;
  direction: Direction;
  contracts: Quantity;
  delivered?: Quantity;
  defaulted?: Quantity;
  parts?: CashPart[];
  units?: Units;
  feeShift?: Rials;
  forfeit?: Rials;
}

type Settled = Event<'Settled'>;

/** Writes the `Settled` events of one settlement: it adds the fees, and drops the parts that come to nothing. */
export function settlementOf(
  { brokers }: DeliveryState,
  contract: Contract,
  kind: Settled['kind'],
  price: Price,
): (result: Result) => Settled {
  const feeEach = deliveryFee(contract, price);
  return ({ account, direction, contracts, ...result }) => {
    const { delivered = 0n, defaulted = 0n, parts = [], units = 0n, feeShift = 0n, forfeit = 0n } = result;
    const fees = feesTimes(feeEach, contracts);
    fees.exchange += feeShift + forfeit;
    return {
      type: 'Settled',
      account,
      broker: known(brokers.get(account), 'the broker of an account that settles'),
      symbol: contract.symbol,
      direction,
      kind,
      price,
      contracts,
      delivered,
      defaulted,
      cash: sumOf(parts, (part) => part.contracts * part.each),
      parts: parts.filter((part) => part.contracts !== 0n && part.each !== 0n),
      asset: contract.product.terms.asset,
      units,
      fees,
      feeEach,
      feeShift,
      forfeit: forfeit === 0n ? undefined : forfeit,
    };
  };
}
