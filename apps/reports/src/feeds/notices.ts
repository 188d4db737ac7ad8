import { type AccountId, type BrokerId, type Moment, type Timestamp } from '@payapay/kernel';
import { accountIdFor, type Event, type EventSentTo, ownerOf, typesSentTo, withOwnOrder } from '@payapay/messages';
import { groundsInPersian } from '@payapay/persian';
import { type Notice } from '@payapay/topics';
import { accountOf, type ReportsState, stampOf } from '../state';
import { explainBrokerCall, explainCall } from './call-messages';
import { guaranteeNotices } from './guarantee-notices';
import { WaitingWithdrawals } from './waiting-withdrawals';

const ownBrokerTypes: ReadonlySet<string> = new Set(typesSentTo('ownBroker'));
const everyBrokerTypes: ReadonlySet<string> = new Set(typesSentTo('everyBroker'));

const isForOwnBroker = (event: Event): event is EventSentTo<'ownBroker'> => ownBrokerTypes.has(event.type);
const isForEveryBroker = (event: Event): event is EventSentTo<'everyBroker'> => everyBrokerTypes.has(event.type);

/** Picks out what each broker is told as it happens, besides its fills and the ends of its orders. */
export class Notices {
  private now: Moment = 0;
  private readonly withdrawals: WaitingWithdrawals;

  constructor(
    private readonly state: ReportsState,
    private readonly deliver: (broker: BrokerId, notice: Notice, at: Timestamp) => void,
  ) {
    this.withdrawals = new WaitingWithdrawals(state.waitingWithdrawals);
  }

  follow(event: Event, now: Moment): void {
    this.now = now;
    const decided = this.withdrawals.follow(event);
    if (decided) return this.tellAccount(decided);
    if (event.type === 'TradeObjected' || event.type === 'ObjectionAnswered') return this.tellObjector(event);
    if (isForOwnBroker(event)) return this.tellOwner(event);
    if (isForEveryBroker(event)) return this.state.brokers.forEach(({ broker }) => this.tell(broker, event));
    switch (event.type) {
      case 'OrderAccepted':
        return this.tellIfForced(event);
      case 'MarginCalled':
        return this.tellAccount({ ...event, ...explainCall(event) });
      case 'BrokerJudged':
        if (event.call > 0n) this.tell(event.broker, { ...event, type: 'BrokerCalled', ...explainBrokerCall(event) });
        return;
      case 'PositionTransferred':
        return this.tellTransfer(event);
      case 'PairAnnounced':
      case 'OffClearingFiled':
        return this.tellPair(event);
      case 'ReceiptPassed':
        return this.tellBuyer(event);
      default:
        for (const [broker, notice] of guaranteeNotices(this.state, event)) this.tell(broker, notice);
    }
  }

  private tellOwner(event: EventSentTo<'ownBroker'>): void {
    const { account, broker } = ownerOf(event);
    const owner = account === undefined ? broker : accountOf(this.state, account).broker;
    if (owner !== undefined) this.tell(owner, withOwnOrder(owner, event));
  }

  /** The answer goes to the broker that objected, even if the account has moved since. */
  private tellObjector(event: Event<'TradeObjected' | 'ObjectionAnswered'>): void {
    const { objectors } = this.state;
    const key = JSON.stringify([event.trade, event.account]);
    const { broker } = accountOf(this.state, event.account);
    if (event.type === 'TradeObjected') objectors.set(key, broker);
    this.tell(objectors.get(key) ?? broker, event);
    if (event.type === 'ObjectionAnswered') objectors.delete(key);
  }

  private tellIfForced({ order, account, symbol, side, quantity, forced, compensatory }: Event<'OrderAccepted'>): void {
    if (!forced) return;
    const market = compensatory ? 'compensatory' : 'regular';
    const why = { grounds: forced, message: forced.message, messageFa: groundsInPersian(forced) };
    this.tellAccount({ type: 'ForcedOrder', order, account, symbol, side, quantity, market, ...why });
  }

  /** Each broker learns only of its own client's side. */
  private tellTransfer({ type, account, toAccount, symbol, position }: Event<'PositionTransferred'>): void {
    this.tellAccount({ type, account, symbol, direction: 'out', position });
    this.tellAccount({ type, account: toAccount, symbol, direction: 'in', position });
  }

  /** D9: the one case in which a broker learns of another's client. */
  private tellPair({ type, symbol, buyer, seller, quantity }: Event<'PairAnnounced' | 'OffClearingFiled'>): void {
    for (const [side, account, other] of [['buy', buyer, seller] as const, ['sell', seller, buyer] as const]) {
      const counterpartyBroker = accountOf(this.state, other).broker;
      const counterparty = accountIdFor(this.state.namesakes, counterpartyBroker, other);
      this.tellAccount({ type, account, symbol, side, quantity, counterparty, counterpartyBroker });
    }
  }

  /** D10: the buyer gets the receipt's details, but not the seller's name. */
  private tellBuyer({
    account,
    symbol,
    asset,
    receipt,
    units,
    warehouse,
    address,
    grade,
  }: Event<'ReceiptPassed'>): void {
    this.tellAccount({ type: 'ReceiptPassed', account, symbol, asset, receipt, units, warehouse, address, grade });
  }

  private tellAccount(notice: Notice & { account: AccountId }): void {
    this.tell(accountOf(this.state, notice.account).broker, notice);
  }

  private tell(broker: BrokerId, notice: Notice): void {
    this.deliver(broker, notice, stampOf(this.now));
  }
}
