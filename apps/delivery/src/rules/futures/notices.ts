import {
  type ContractId,
  min,
  type Moment,
  type Quantity,
  sortedById,
  sumOf,
  timestampOf,
  timesUp,
} from '@payapay/kernel';
import { type Decision, deliveryTexts, type Event, refused } from '@payapay/messages';
import { type Contract, contractOf, isOption, noticeDeadline, referencePrice } from '@payapay/reference';
import { type Claim, claimOf, claimsIn, oldestOf } from '../lots/claims';
import { abilityToDeliver, askMeans } from '../settlement/means';
import type { DeliveryState } from '../state';
import { emptyNoticeRefusal } from './quota';

/** Takes a notice of readiness to deliver, whatever the account holds, until the deadline (D2; IME 41, 42; NRG 43). */
export function giveNotice(state: DeliveryState, command: Event<'GiveDeliveryNotice'>, now: Moment): Decision {
  const { reference } = state;
  const { account, symbol, quantity, settlement = 'physical' } = command;
  const contract = contractOf(reference, symbol);
  const { product, lastDay } = contract;
  if (isOption(contract)) {
    return [refused('notAllowed', 'D2', deliveryTexts.optionTakesNoNotice({ symbol }))];
  }
  const deadline = noticeDeadline(reference, product, lastDay) ?? now;
  if (contract.expired || now >= deadline) {
    return [
      refused('tooLate', 'D2', deliveryTexts.noticesClosed({ symbol, deadline: timestampOf(Math.min(deadline, now)) })),
    ];
  }
  if (settlement === 'cash' && product.terms.policies.notices !== 'cashOrPhysical') {
    return [refused('notAllowed', 'D7', deliveryTexts.noCashNotice({ symbol, rulebook: product.terms.rulebook }))];
  }
  return [emptyNoticeRefusal(state, command) ?? { type: 'NoticeGiven', account, symbol, quantity, settlement }];
}

/** For each physical notice, by account id, the contracts that it names and that are held now. */
function noticesNow(state: DeliveryState, { symbol, product }: Contract): Claim[] {
  if (product.terms.policies.notices === 'implied') return [];
  const notices = sortedById(state.deliveries.get(symbol)?.notices ?? [], ([account]) => account);
  return notices
    .filter(([, { settlement }]) => settlement === 'physical')
    .map(([account, { quantity }]) => {
      const held = claimOf(state, symbol, account);
      return oldestOf(held, quantity ?? held.quantity);
    });
}

/** D2: at the deadline, each notice is counted. Where there is a guarantee, margin is asked first. */
export function closeNotices(state: DeliveryState, contract: Contract): Decision {
  const { symbol, product } = contract;
  const notices = noticesNow(state, contract);
  const held = notices.filter(({ quantity }) => quantity > 0n);
  if (product.terms.delivery.guarantee !== undefined && held.length > 0) return askMeans(contract, 'guarantee', held);
  return notices.map(({ account, quantity }) => ({ type: 'NoticeCounted', account, symbol, quantity }));
}

/**
 * D2 (IME 42, NRG 43): a notice counts whole if free funds cover the guarantee or a seller has the goods, else not. Where
 * the terms say so, those goods or else that money are set aside.
 */
export function* countGuaranteed(state: DeliveryState, contract: Contract): Decision {
  const { symbol, size, assetUnits, product } = contract;
  const { guarantee = '0', guaranteeSetAside } = product.terms.delivery;
  const price = contract.settlementPrice ?? state.lastPrices.get(symbol) ?? referencePrice(contract) ?? 0n;
  const deliverable = abilityToDeliver(state, contract);
  for (const { account, direction, quantity } of noticesNow(state, contract)) {
    const amount = timesUp(price * size * quantity, guarantee);
    const hasGoods = direction === 'short' && deliverable(account) >= quantity;
    const counts = quantity === 0n || hasGoods || (state.means.get(account)?.funds ?? 0n) >= amount;
    yield counts
      ? { type: 'NoticeCounted', account, symbol, quantity }
      : { type: 'NoticeCounted', account, symbol, quantity: 0n, lacksGuarantee: true };
    if (!guaranteeSetAside || !counts || quantity === 0n) continue;
    const held = hasGoods ? { amount: 0n, units: quantity * assetUnits } : { amount, units: 0n };
    yield { type: 'GuaranteeSetAside', account, symbol, contracts: quantity, ...held };
  }
}

/** How many of a position's contracts were opened after the deadline, where such count as noticed (D2; IME 44). */
export function openedLate({ deliveries }: DeliveryState, symbol: ContractId, { lots }: Claim): Quantity {
  const newest = deliveries.get(symbol)?.newestAtDeadline ?? Infinity;
  return sumOf(lots, ({ serial, quantity }) => (serial > newest ? quantity : 0n));
}

/**
 * Once trading is over, adds those to what each notice counts for among the older ones. Long 3 at the deadline with a
 * notice for 2, an account that then buys 1 has 3 noticed.
 */
export function* implyNotices(state: DeliveryState, contract: Contract): Decision {
  const { symbol } = contract;
  if (state.deliveries.get(symbol)?.newestAtDeadline === undefined) return;
  const noticed = noticedIn(state, contract);
  for (const held of claimsIn(state, symbol)) {
    const contracts = openedLate(state, symbol, held);
    const quantity = min(held.quantity, noticed(held) + contracts);
    if (contracts > 0n) yield { type: 'NoticeImplied', account: held.account, symbol, contracts, quantity };
  }
}

/** D2 and D7: how many of a position's contracts have a physical notice that counts. */
export function noticedIn({ deliveries }: DeliveryState, { symbol, product }: Contract): (held: Claim) => Quantity {
  if (product.terms.policies.notices === 'implied') return (held) => held.quantity;
  const notices = deliveries.get(symbol)?.notices;
  return (held) => {
    const notice = notices?.get(held.account);
    if (notice?.settlement !== 'physical') return 0n;
    // A notice is uncounted only if a change of hours (M12) moved the deadline into the past.
    return min(held.quantity, notice.counted ?? notice.quantity ?? held.quantity);
  };
}
