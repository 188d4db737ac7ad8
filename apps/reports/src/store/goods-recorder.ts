import type { DeliveryStatement } from '@payapay/api';
import type { AccountId, ContractId, Moment } from '@payapay/kernel';
import { type Event, toJson } from '@payapay/messages';
import { accountOf, type ReportsState, stampOf } from '../state';
import type { Lists } from './lists';

/** A delivery statement as it is stored. The rest is looked up when it is asked for. */
export type StatedGoods = Omit<DeliveryStatement, 'client' | 'brokerName' | 'trades' | 'moreTrades'>;

/** The subject of the list of one buyer's statements in one contract. No id holds a line break. */
export const goodsSubject = (account: AccountId, symbol: ContractId): string => `${account}\n${symbol}`;

/** Gathers the parts of each delivery statement (D10). They come together, so no checkpoint falls between them. */
export class GoodsRecorder {
  private parts: Pick<StatedGoods, 'sellers' | 'receipts'> = { sellers: [], receipts: [] };

  constructor(
    private readonly state: ReportsState,
    private readonly lists: Lists,
  ) {}

  event(event: Event, number: number, now: Moment): void {
    if (event.type === 'SellerNamed') {
      const { type, account, symbol, ...seller } = event;
      this.parts.sellers.push(seller);
    } else if (event.type === 'ReceiptPassed') {
      const { receipt, units, warehouse, address, grade } = event;
      this.parts.receipts.push({ receipt, units, warehouse, address, grade });
    } else if (event.type === 'DeliveryStated') {
      const { type, ...stated } = event;
      const { broker } = accountOf(this.state, stated.account);
      const goods: StatedGoods = { ...stated, broker, at: stampOf(now), ...this.parts };
      this.lists.put('goods', goodsSubject(stated.account, stated.symbol), number, toJson(goods));
      this.parts = { sellers: [], receipts: [] };
    }
  }
}
