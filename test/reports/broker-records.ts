import { addTo, sortedById } from '@payapay/kernel';
import type { DropCopyMessage } from '@payapay/topics';

interface Order {
  order: string;
  account: string;
  symbol: string;
  side: string;
  quantity: string;
  filled: string;
  price?: string;
  stopPrice?: string;
}

interface Account {
  balance: bigint;
  positions: Map<string, bigint>;
  holdings: Map<string, bigint>;
}

const signed = (side: string, quantity: string) => (side === 'buy' ? BigInt(quantity) : -BigInt(quantity));
const notZero = (amounts: Map<string, bigint>) =>
  Object.fromEntries([...amounts].filter(([, amount]) => amount !== 0n));

/** What a broker's own system keeps, from its drop copy and nothing else. It adds changes up, and copies no total. */
export class BrokerRecords {
  seq = 0;
  readonly accounts = new Map<string, Account>();
  private readonly orders = new Map<string, Order>();

  take(message: DropCopyMessage): void {
    this.seq = message.seq;
    this.followOrders(message);
    if (message.type === 'AccountOpened') {
      this.accounts.set(message.account, { balance: 0n, positions: new Map(), holdings: new Map() });
    } else if (message.type === 'AccountArrived') {
      this.accounts.set(message.account, {
        balance: BigInt(message.balance),
        positions: new Map(message.positions.map(({ symbol, position }) => [symbol, BigInt(position)])),
        holdings: new Map(message.holdings.map(({ asset, units }) => [asset, BigInt(units)])),
      });
    } else if (message.type === 'AccountLeft') this.accounts.delete(message.account);
    else if ('account' in message) this.followAccount(this.accounts.get(message.account), message);
  }

  get openOrders(): number {
    return this.orders.size;
  }

  of(account: string) {
    const { balance, positions, holdings } = this.accounts.get(account);
    const orders = [...this.orders.values()].filter((order) => order.account === account);
    return {
      balance,
      positions: notZero(positions),
      holdings: notZero(holdings),
      orders: sortedById(orders, ({ order }) => order),
    };
  }

  private followOrders(message: DropCopyMessage): void {
    if (message.type === 'OrderAccepted') {
      const { order, account, symbol, side, quantity, price, stopPrice } = message;
      this.orders.set(order, { order, account, symbol, side, quantity, filled: '0', price, stopPrice });
    } else if (message.type === 'OrderAmended') {
      Object.assign(this.orders.get(message.order), { quantity: message.quantity, price: message.price });
    } else if (message.type === 'OrderEnded') this.orders.delete(message.order);
    else if (message.type === 'Fill' && message.order !== '') {
      const order = this.orders.get(message.order);
      order.filled = `${BigInt(order.filled) + BigInt(message.quantity)}`;
      if (order.filled === order.quantity) this.orders.delete(message.order);
    }
  }

  private followAccount(account: Account, message: DropCopyMessage): void {
    switch (message.type) {
      case 'BalanceChanged':
        account.balance += BigInt(message.amount);
        return expect(`${account.balance}`).toBe(message.balance);
      case 'HoldingChanged':
        addTo(account.holdings, message.asset, BigInt(message.units));
        return expect(`${account.holdings.get(message.asset)}`).toBe(message.holding);
      case 'Fill':
      case 'Bust':
      case 'LotsBooked':
      case 'LotLoaded':
        return void addTo(account.positions, message.symbol, signed(message.side, message.quantity));
      case 'LotsEnded': {
        const closing = account.positions.get(message.symbol) > 0n ? 'sell' : 'buy';
        return void addTo(account.positions, message.symbol, signed(closing, message.quantity));
      }
      case 'PositionTransferred':
        addTo(account.positions, message.symbol, signed(message.direction === 'in' ? 'buy' : 'sell', message.position));
    }
  }
}
