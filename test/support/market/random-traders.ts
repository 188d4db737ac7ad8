import { addDays, type JalaliDate } from '@payapay/kernel';
import { LASTING_MEASURES, type Side } from '@payapay/messages';
import type { Dice } from './dice';
import { TICK, type Traded } from './random-products';

export const BROKERS = ['K1', 'K2', 'K3'];

const isCall = (symbol: string): boolean => symbol.endsWith('call');

/** Draws commands without seeing their results, so some are refused, as in any market. */
export class RandomTraders {
  readonly accounts = ['A1', 'A2', 'A3', 'A4', 'A5', 'A6', 'A7', 'A8'];
  today: JalaliDate = '';
  private readonly orders: { order: string; contract: Traded }[] = [];
  /** The hedges that have been drawn, each with the side that closes it. */
  private readonly hedges: { account: string; contract: Traded; side: Side }[] = [];

  constructor(
    private readonly dice: Dice,
    private readonly contracts: Traded[],
  ) {}

  /** Two accounts can pay for anything, and the rest have 40 to 200 times `unit`. */
  opening(unit = 1000): object[] {
    const { dice } = this;
    const assets = [...new Set(this.contracts.map(({ asset }) => asset))];
    return [
      ...BROKERS.map((broker) => ({ type: 'RegisterBroker', broker })),
      { type: 'PostCollateral', broker: 'K1', amount: 50_000 },
      ...this.accounts.flatMap((account, index) => [
        { type: 'OpenAccount', account, broker: BROKERS[index % BROKERS.length], client: `C${index % 6}` },
        { type: 'Deposit', account, amount: index < 2 ? 50_000_000 : dice.between(40, 200) * unit },
        { type: 'DepositAsset', account, asset: dice.pick(assets), units: dice.between(1, 20) * 10 },
      ]),
    ];
  }

  /** What traders send, and so what a live gateway puts many of in one round. */
  trading(): object {
    const { dice } = this;
    return dice.weighted<() => object>([
      [70, () => this.order()],
      [12, () => this.amendment()],
      [7, () => ({ type: 'CancelOrder', order: this.recentOrder().order })],
      [3, () => ({ type: 'Withdraw', account: dice.pick(this.accounts), amount: dice.between(1, 40) * 1000 })],
      [2, () => ({ type: 'Deposit', account: dice.pick(this.accounts), amount: dice.between(1, 30) * 1000 })],
    ])();
  }

  /** What operators, and holders near expiry, do now and then. */
  rare(): object {
    const { dice, today } = this;
    const { symbol, asset, product, option } = this.contract();
    const [account, reason] = [dice.pick(this.accounts), 'A drill'];
    const quantity = dice.between(1, 4);
    return dice.weighted<object>([
      [
        14,
        option
          ? { type: 'ExerciseOption', account, symbol, quantity }
          : { type: 'GiveDeliveryNotice', account, symbol },
      ],
      [5, { type: 'BustTrade', trade: `${symbol}-${dice.between(1, 8)}` }],
      [2, { type: 'Halt', symbol }],
      [5, { type: 'Resume', asset, callMinutes: dice.between(0, 20) }],
      [3, { type: 'SetBand', symbol, band: dice.pick(['0.01', '0.03', '0.15']) }],
      [3, { type: 'ExtendSession', symbol }],
      [2, { type: 'RecordAssetPrice', asset, price: dice.between(85, 115) * 100 }],
      [2, { type: 'SetAdditionalMargin', symbol, amount: dice.between(0, 5) * 1000 }],
      [2, { type: 'SetBrokerMargin', broker: dice.pick(BROKERS), share: '0.15' }],
      [2, { type: dice.pick(['FreezeAccount', 'UnfreezeAccount']), account }],
      [2, { type: 'WithdrawAsset', account, asset, units: 10 }],
      [2, { type: 'CallIntraday', deadlineMinutes: 20 }],
      [1, { type: 'DeclareHoliday', date: addDays(today, dice.between(1, 3)) }],
      [1, { type: 'AnnounceCorporateAction', asset, exDate: addDays(today, 1), dividend: 150 }],
      [
        1,
        {
          type: 'AnnounceCorporateAction',
          asset,
          exDate: addDays(today, 1),
          closePrice: 1000,
          theoreticalPrice: '970.5',
        },
      ],
      [1, { type: dice.pick(['PrioritiseCalled', 'OpenCompensatory', 'CloseAllPositions']), product, reason }],
      [1, { type: 'CutWinners', product, share: '0.5', reason }],
      [1, { type: 'JoinCompensatory', account, symbol, quantity }],
      [1, { type: 'RequestRollOver', account, symbol }],
    ]);
  }

  /** M12: imposes a measure, or lifts one. */
  measure(): object {
    const { dice } = this;
    const { product } = this.contract();
    const lifted = dice.pick(LASTING_MEASURES);
    const hours = { open: dice.pick(['08:50', '09:00', '09:40']), close: dice.pick(['11:30', '12:00', '12:20']) };
    const command = dice.weighted<object>([
      [10, { type: 'LiftMeasure', measure: lifted, ...(lifted !== 'LimitWithdrawals' && { product }) }],
      [2, { type: 'ChangeHours', product, ...dice.maybe(50, { preOpen: '08:30' }), ...hours }],
      [1, { type: 'BarOpening', product, side: dice.pick(['buy', 'sell']) }],
      [3, { type: dice.pick(['PrioritiseCalled', 'OpenCompensatory']), product }],
      [3, { type: dice.pick(['CapCompensatory', 'WidenBand']), product, band: '0.03' }],
      [1, { type: 'LimitWithdrawals', amount: 10_000 }],
      [2, { type: 'LowerLimits', product, limits: { natural: dice.between(4, 12) } }],
      [1, { type: 'CutWinners', product, share: '0.3' }],
      [1, { type: 'CloseAllPositions', product }],
    ]);
    return { ...command, reason: 'A drill' };
  }

  /** After the close: holders ask to exercise, and an account may be frozen, so that its contracts are picked (M7). */
  afterClose(): object[] {
    const { dice, accounts } = this;
    const exercises = this.live()
      .filter(({ option }) => option)
      .flatMap(({ symbol }) => accounts.map((account) => ({ type: 'ExerciseOption', account, symbol, quantity: 1 })));
    const standing = dice.pick(['FreezeAccount', 'UnfreezeAccount']);
    return [...exercises.filter(() => dice.chance(35)), { type: standing, account: dice.pick(accounts.slice(2)) }];
  }

  /** A limit order that a compensatory round would take, from an account that can pay. */
  answer(side: Side): object {
    const { dice } = this;
    const [order, contract] = [`o${this.orders.length + 1}`, this.contract()];
    this.orders.push({ order, contract });
    return {
      ...{ type: 'PlaceOrder', order, account: dice.pick(this.accounts.slice(0, 2)), symbol: contract.symbol, side },
      ...{ quantity: dice.between(1, 4), price: this.priceNear(contract) },
    };
  }

  /** A thin account builds a pair, offers the hedge of an earlier one, or takes out all the money that it can (O11). */
  hedging(): object[] {
    const { dice } = this;
    const account = dice.pick(this.accounts.slice(2, 6));
    return dice.weighted<() => object[]>([
      [5, () => this.pair(account)],
      [4, () => this.hedgeOffered()],
      [2, () => [64_000, 32_000, 16_000, 8000, 4000].map((amount) => ({ type: 'Withdraw', account, amount }))],
    ])();
  }

  private pair(account: string): object[] {
    const { dice } = this;
    const options = this.live().filter(({ option }) => option);
    if (options.length === 0) return [];
    const written = dice.pick(options);
    const sameRight = options.filter(({ symbol }) => isCall(symbol) === isCall(written.symbol));
    const futures = this.contracts.filter(({ option }) => !option).slice(-1);
    const contract = dice.pick(dice.pick([sameRight, sameRight, futures]));
    const isBought = contract.option || isCall(written.symbol);
    const quantity = dice.between(1, 2);
    this.hedges.push({ account, contract, side: isBought ? 'sell' : 'buy' });
    return [
      ...this.deal(contract, quantity, account, isBought ? 'buy' : 'sell'),
      ...this.deal(written, quantity, account, 'sell'),
    ];
  }

  private hedgeOffered(): object[] {
    const { dice } = this;
    if (this.hedges.length === 0) return [];
    const { account, contract, side } = dice.pick(this.hedges);
    const [offer, ...answers] = this.deal(contract, dice.between(1, 2), account, side);
    const terms = dice.pick([{}, { validity: 'gtc' }, { stopPrice: this.priceNear(contract) }]);
    return [{ ...offer, ...terms }, ...(dice.chance(50) ? answers : [this.amendment()])];
  }

  /** An account's order, and one that meets it from an account that can pay. */
  private deal(contract: Traded, quantity: number, account: string, side: Side): object[] {
    const price = this.priceNear(contract);
    const parties = [
      { account, side },
      { account: this.accounts[0], side: side === 'buy' ? 'sell' : 'buy' },
    ];
    return parties.map((party) => {
      const order = `o${this.orders.length + 1}`;
      this.orders.push({ order, contract });
      return { type: 'PlaceOrder', order, ...party, symbol: contract.symbol, quantity, price };
    });
  }

  private live(): Traded[] {
    return this.contracts.filter(({ lastDay }) => lastDay >= this.today);
  }

  private contract(): Traded {
    const live = this.live();
    return this.dice.pick(live.length > 0 ? live : this.contracts);
  }

  private priceNear({ price }: Traded): number {
    return Math.max(1, Math.round(price / TICK) + this.dice.between(-6, 6)) * TICK;
  }

  private recentOrder(): { order: string; contract: Traded } {
    return this.dice.pick(this.orders.slice(-8)) ?? { order: 'none', contract: this.contract() };
  }

  private order(): object {
    const { dice } = this;
    const [order, contract, side] = [`o${this.orders.length + 1}`, this.contract(), dice.pick(['buy', 'sell'])];
    this.orders.push({ order, contract });
    const validity = dice.pick(['session', 'gtc', 'gtc', 'gtd', 'ioc', 'fok']);
    return {
      ...{ type: 'PlaceOrder', order, account: dice.pick(this.accounts), symbol: contract.symbol, side },
      quantity: dice.between(1, 7),
      ...dice.maybe(90, { price: this.priceNear(contract) }),
      ...dice.maybe(8, { stopPrice: this.priceNear(contract) }),
      ...dice.maybe(30, { validity, until: addDays(this.today, dice.between(0, 2)) }),
      ...dice.maybe(isCall(contract.symbol) && side === 'sell' ? 40 : 0, { covered: true }),
    };
  }

  private amendment(): object {
    const { order, contract } = this.recentOrder();
    const [price, quantity] = [this.priceNear(contract), this.dice.between(0, 9)];
    return { type: 'AmendOrder', order, ...this.dice.pick([{ price }, { quantity }, { price, quantity }]) };
  }
}
