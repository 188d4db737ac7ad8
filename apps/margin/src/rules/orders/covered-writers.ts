import { positive, type Quantity, sumOf } from '@payapay/kernel';
import { marginTexts, refused, type Refused, type Side } from '@payapay/messages';
import { closable, type Contract, isOption } from '@payapay/reference';
import { canPair } from '../requirement/credit';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import type { ProposedOrder } from '../state/orders';
import { type Holding, queueOf } from '../state/positions';

type Check = Refused | undefined;

export const isCoveredOnly = ({ product }: Contract): boolean => product.terms.option?.coveredOnly === true;

/** The side of an order that takes away the futures which cover an option: long ones for a call, short ones for a put. */
const uncoveringSide = ({ listing }: Contract): Side => (listing.right === 'call' ? 'sell' : 'buy');

const addedBy = ({ open, replaces }: ProposedOrder): Quantity => open - (replaces?.open ?? 0n);

/** How many contracts an account would be short if its sells filled, and `more` besides. */
const worstShort = ({ position, sells }: Holding, more = 0n): Quantity =>
  positive((sells?.open ?? 0n) + more - position);

/** The futures that an account must not close with orders on a side, since they cover its options. */
const futuresNeeded = ({ holdings }: Account, future: Contract, side: Side): Quantity =>
  sumOf(holdings.values(), (holding) => {
    const { contract } = holding;
    const needsIt = contract.future === future && isCoveredOnly(contract) && uncoveringSide(contract) === side;
    return needsIt ? worstShort(holding) : 0n;
  });

/** The futures that would be left for cover if the orders on a side filled, and `more` besides. */
const futuresKept = (holding: Holding | undefined, side: Side, more = 0n): Quantity =>
  holding ? positive(closable(holding.position, side) - (queueOf(holding, side)?.open ?? 0n) - more) : 0n;

const futuresRefusal = ({ symbol }: Contract, needed: Quantity, kept: Quantity): Check =>
  needed <= kept
    ? undefined
    : refused('insufficientAssets', 'O4', marginTexts.tooFewFuturesToCover({ needed, symbol, kept }));

function writingRefusal(holding: Holding, order: ProposedOrder): Check {
  const { account, contract, sells } = holding;
  const { future, symbol } = contract;
  const written = worstShort(holding, addedBy(order));
  if (written === 0n) return undefined;
  if (future) {
    const side = uncoveringSide(contract);
    const needed = futuresNeeded(account, future, side) - worstShort(holding) + written;
    return futuresRefusal(future, needed, futuresKept(account.holdings.get(future.symbol), side));
  }
  if (!order.covered) return refused('notAllowed', 'O4', marginTexts.onlyCoveredWriters({ symbol }));
  // If this order filled first it would close the long lots, and an uncovered sell would then write.
  const uncovered = sells ? sells.open - sells.covered : 0n;
  return uncovered === 0n ? undefined : refused('notAllowed', 'O4', marginTexts.uncoveredSellsOpen({ symbol }));
}

/**
 * In a product with `coveredOnly`, no order may leave a writer without cover (O4; OPT 39): neither the sale of an
 * option, nor an order that closes its future. Long 3 futures and short 2 calls on them, an account can write one more
 * call or sell one future.
 */
export function coveredOnlyRefusal(state: MarginState, holding: Holding, order: ProposedOrder): Check {
  const { account, contract, position } = holding;
  const { side } = order;
  if (!canPair(state, contract)) return undefined;
  if (isOption(contract))
    return side === 'sell' && isCoveredOnly(contract) ? writingRefusal(holding, order) : undefined;
  if (closable(position, side) === 0n) return undefined;
  return futuresRefusal(contract, futuresNeeded(account, contract, side), futuresKept(holding, side, addedBy(order)));
}
