import { abs, type ContractId, divideUp, known, min, type Quantity, type Rials, sumOf } from '@payapay/kernel';
import type { Folds } from '@payapay/messages';
import type { MarginState } from '../state';
import { type Account, accountOf } from '../state/accounts';
import type { Holding } from '../state/positions';

/** The contracts that a holding's delivery guarantee still stands for: no more than are held (D2). */
const guaranteedContracts = ({ guarantee, position }: Holding): Quantity =>
  guarantee ? min(guarantee.contracts - guarantee.filed, abs(position)) : 0n;

/** The contracts for which a seller's goods are set aside in place of money. */
export const guaranteedInGoods = (holding: Holding): Quantity =>
  holding.guarantee?.inGoods && holding.position < 0n ? guaranteedContracts(holding) : 0n;

/**
 * Rials that are set aside for an account's deliveries (D2; NRG 43), apart from one symbol's. A guarantee of 600 for 3
 * contracts is 400 once one of them has ended.
 */
export function guaranteesOf({ hasGuarantee, holdings }: Account, except?: ContractId): Rials {
  if (!hasGuarantee) return 0n;
  return sumOf(holdings.values(), (holding) => {
    const { guarantee, contract } = holding;
    if (!guarantee || contract.symbol === except) return 0n;
    return divideUp(guarantee.amount * guaranteedContracts(holding), guarantee.contracts);
  });
}

export const guaranteeFolds: Folds<MarginState> = {
  /** A notice is counted afresh if its deadline has moved, and come again. */
  NoticeCounted(state, { account, symbol }) {
    const holding = accountOf(state, account).holdings.get(symbol);
    if (holding) holding.guarantee = undefined;
  },
  GuaranteeSetAside(state, { account: id, symbol, contracts, amount, units }) {
    const account = accountOf(state, id);
    const holding = known(account.holdings.get(symbol), 'the position that a guarantee is for');
    holding.guarantee = { contracts, filed: 0n, amount, inGoods: units > 0n };
    account.hasGuarantee = true;
  },
  OffClearingFiled(state, { buyer, seller, symbol, quantity }) {
    for (const account of [buyer, seller]) {
      const guarantee = accountOf(state, account).holdings.get(symbol)?.guarantee;
      if (guarantee) guarantee.filed = min(guarantee.contracts, guarantee.filed + quantity);
    }
  },
};
