import { addDays, compareIds, type JalaliDate } from '@payapay/kernel';
import { Dice } from './dice';
import { BROKERS } from './random-traders';

interface Line {
  at: string;
  type: string;
  [field: string]: unknown;
}

const reason = 'A drill';
/** Keeps these draws apart from those that made the market from the same seed. */
const SEED_OFFSET = 7_000_000;

/** Draws the commands of S, F and E for a scenario without seeing their results, so some are refused. */
class RandomHouse {
  /** Mostly the one broker that has no rich account. */
  readonly defaulter: string;
  private readonly accounts: Line[];
  private readonly contracts: Line[];
  private readonly asset: unknown;
  private readonly pledges: { pledge: string; broker: string }[] = [];
  private offers = 0;
  private trades = 0;

  constructor(
    private readonly dice: Dice,
    lines: readonly Line[],
  ) {
    this.defaulter = dice.chance(80) ? 'K3' : 'K2';
    this.accounts = lines.filter(({ type }) => type === 'OpenAccount');
    this.contracts = lines.filter(({ type }) => type === 'ListContract');
    this.asset = lines.find(({ type }) => type === 'RecordAssetPrice')?.asset;
  }

  /** The fund is small beside a loss, so that every layer is reached. */
  opening(today: JalaliDate): object[] {
    const { dice, asset } = this;
    return [
      ...(dice.chance(70) ? [this.terms()] : []),
      { type: 'DefineCollateral', kind: 'letter', haircut: '0.1' },
      { type: 'DefineCollateral', kind: 'goods', haircut: '0.35', asset },
      { type: 'ContributeToFund', amount: this.money(8) },
      ...BROKERS.flatMap((broker) => [
        { type: 'PostCollateral', broker, amount: this.money(broker === this.defaulter ? 15 : 150) },
        { type: 'ContributeToFund', broker, amount: this.money(12) },
        this.pledge(broker, today),
      ]),
    ];
  }

  /** One of the defaulter's accounts buys futures far above their price, which the day end turns into a loss. */
  ruinousTrade(today: JalaliDate): object {
    const { dice } = this;
    const { symbol } = dice.pick(this.live(today).filter(({ right }) => !right));
    const sides = { buyer: dice.pick(this.defaulters()), seller: 'A1' };
    const terms = { quantity: dice.between(3, 12), price: dice.between(11_000, 16_000), block: true };
    return { type: 'RegisterTrade', venueTrade: `V${++this.trades}`, symbol, ...sides, ...terms };
  }

  declaration(): object[] {
    const { dice, defaulter: broker } = this;
    return [
      { type: 'DeclareDefault', broker },
      ...(dice.chance(50) ? [{ type: 'PortClients', broker, toBroker: 'K1' }] : []),
    ];
  }

  /** Most of the defaulter's accounts are auctioned or torn up. */
  closeOut(): object[] {
    const { dice } = this;
    return this.defaulters().flatMap((account) => [
      ...(dice.chance(50) ? [this.offer(account), this.bid(), this.bid('A1'), this.award()] : []),
      ...(dice.chance(85) ? [{ type: 'TearUp', account }] : []),
    ]);
  }

  /** The pledges are realised and the loss is shared out. The defaulter may then pay some of it back. */
  closing(): object[] {
    const { dice, defaulter: broker } = this;
    const pledges = this.pledges.filter((each) => each.broker === broker && dice.chance(85));
    return [
      ...pledges.map(({ pledge }) => ({ type: 'RealisePledge', pledge, amount: this.money(10) })),
      { type: 'CloseDefault', broker },
      { type: 'Withdraw', account: this.account(), amount: this.money(5) },
      ...(dice.chance(50) ? [{ type: 'PostCollateral', broker, amount: this.money(dice.pick([30, 600])) }] : []),
      ...(dice.chance(30) ? [{ type: 'ReinstateBroker', broker }] : []),
    ];
  }

  /** Any of the commands, whether or not it is its turn. */
  stray(today: JalaliDate): object {
    const { dice } = this;
    const [broker, toBroker, account] = [dice.pick(BROKERS), dice.pick(BROKERS), this.account()];
    const [amount, { pledge }] = [this.money(20), dice.pick(this.pledges)];
    const payer = dice.maybe(75, { broker });
    return dice.weighted<() => object>([
      [2, () => this.terms()],
      [1, () => ({ type: 'DefineCollateral', kind: 'letter', haircut: dice.pick(['0', '0.5', '1']) })],
      [4, () => this.pledge(broker, today)],
      [2, () => ({ type: 'RealisePledge', pledge, amount })],
      [3, () => ({ type: 'ReleasePledge', pledge })],
      [3, () => ({ type: 'DemandCollateral', broker, amount: dice.pick([0, 5 * amount]) })],
      [4, () => ({ type: 'PostCollateral', broker, amount: 5 * amount })],
      [3, () => ({ type: 'WithdrawCollateral', broker, amount })],
      [3, () => ({ type: 'ContributeToFund', ...payer, amount })],
      [3, () => ({ type: 'WithdrawFromFund', ...payer, amount: this.money(4) })],
      [3, () => ({ type: 'SizeFund', amount: 2 * amount, ...dice.maybe(40, { minimum: 3000 }) })],
      [1, () => ({ type: dice.pick(['DeclareDefault', 'CloseDefault', 'CloseDefault']), broker })],
      [4, () => ({ type: 'MoveAccount', account, toBroker })],
      [1, () => ({ type: 'PortClients', broker, toBroker })],
      [3, () => this.offer(dice.pick(this.defaulters()))],
      [3, () => this.bid()],
      [2, () => this.award()],
      [2, () => ({ type: 'TearUp', account })],
      [14, () => this.registeredTrade(today)],
    ])();
  }

  /** An account empties the bank, by halves, with a credit that no money backs. Then others ask for theirs (S6). */
  run(): object[] {
    const halves = Array.from({ length: 17 }, (_, half) => 2 ** (26 - half));
    return [
      { type: 'AdjustBalance', account: 'A1', direction: 'credit', amount: 2 ** 27 },
      ...halves.map((amount) => ({ type: 'Withdraw', account: 'A1', amount })),
      { type: 'WithdrawFromFund', amount: this.money(3) },
      ...BROKERS.flatMap((broker) =>
        ['WithdrawCollateral', 'WithdrawFromFund'].map((type) => ({ type, broker, amount: this.money(3) })),
      ),
    ];
  }

  /** Up to so many thousands, and seldom round, so that shares of it need rounding. */
  private money(thousands: number): number {
    return this.dice.between(500, thousands * 1000);
  }

  private account(): unknown {
    return this.dice.pick(this.accounts).account;
  }

  private defaulters(): unknown[] {
    return this.accounts.filter(({ broker }) => broker === this.defaulter).map(({ account }) => account);
  }

  private live(today: JalaliDate): Line[] {
    return this.contracts.filter(({ lastDay }) => (lastDay as JalaliDate) >= today);
  }

  private terms(): object {
    const { dice } = this;
    return {
      ...{ type: 'ConfigureGuarantee', minimum: dice.pick([0, 10_000, 30_000]) },
      ...dice.maybe(60, { share: dice.pick(['0.02', '0.15']), cashShare: dice.pick(['0', '0.4', '1']) }),
      ...dice.maybe(40, { deadline: dice.pick(['08:00', '10:30', '21:00']) }),
      ...dice.maybe(50, { assessments: dice.pick(['0', '0.5', '2.5']) }),
    };
  }

  private pledge(broker: string, today: JalaliDate): object {
    const { dice } = this;
    const pledge = `P${this.pledges.length + 1}`;
    this.pledges.push({ pledge, broker });
    return {
      ...{ type: 'PledgeCollateral', pledge, broker },
      ...dice.pick([
        { kind: 'letter', amount: this.money(60) },
        { kind: 'goods', quantity: dice.between(1, 6) },
      ]),
      ...dice.maybe(40, { expires: addDays(today, dice.between(1, 4)) }),
    };
  }

  private offer(account: unknown): object {
    return { type: 'OfferPortfolio', portfolio: `L${++this.offers}`, account };
  }

  private bid(account = this.account()): object {
    const charge = this.dice.chance(20) ? 0 : this.money(40);
    return { type: 'BidForPortfolio', portfolio: `L${this.offers}`, account, charge };
  }

  private award(): object {
    return { type: 'AwardPortfolio', portfolio: `L${this.offers}` };
  }

  private registeredTrade(today: JalaliDate): object {
    const { dice } = this;
    const { symbol, right } = dice.pick(this.live(today));
    return {
      ...{ type: 'RegisterTrade', venueTrade: `V${dice.chance(95) ? ++this.trades : this.trades}`, symbol },
      ...{ buyer: this.account(), seller: this.account(), quantity: dice.between(1, 5) },
      price: right ? dice.between(400, 600) : dice.between(9500, 10_700),
      ...dice.maybe(30, { tradedAt: dice.pick(['09:00', '10:15', '12:30']) }),
      ...dice.maybe(30, { block: true }),
    };
  }
}

/**
 * A random market with collateral, a fund, registered trades and one broker's default, from its ruin to its recoveries.
 * The market's own commands stay as they are. `strays` is how many in a hundred of them one more command follows.
 */
export function withGuarantee(scenario: readonly object[], seed: number, strays = 15): object[] {
  const dice = new Dice(SEED_OFFSET + seed);
  const lines = scenario as Line[];
  const house = new RandomHouse(dice, lines);
  const dates = [...new Set(lines.slice(0, -1).map(({ at }) => at.slice(0, 10)))];
  const [first = '', afterLast] = [dates[0], addDays(dates.at(-1) ?? '', 1)];
  const added: Line[] = [];
  const add = (at: string, commands: object[]): void => {
    for (const command of commands) added.push({ at, ...command, reason } as unknown as Line);
  };

  add(`${first} 07:30`, house.opening(first));
  const ruin = dice.between(0, Math.max(0, dates.length - 3));
  const declared = ruin + dice.between(0, dates.length > 2 ? 1 : 0);
  for (const [day, today] of dates.entries()) {
    if (day > declared) add(`${today} 08:00`, house.closing());
    if (day === ruin) add(`${today} 09:45`, [house.ruinousTrade(today)]);
    if (day === declared) add(`${today} ${dice.pick(['10:00', '11:05', '12:10'])}`, house.declaration());
    if (day >= declared) add(`${today} ${dice.pick(['11:10', '13:05', '13:45', '13:45'])}`, house.closeOut());
    for (const { at } of lines) {
      if (at.startsWith(today) && at > `${first} 07:30` && dice.chance(strays)) add(at, [house.stray(today)]);
    }
  }
  if (dates.length > 2) add(`${afterLast} 08:00`, [...house.closing(), ...(dice.chance(40) ? house.run() : [])]);
  return [...lines, ...added].sort((a, b) => compareIds(a.at, b.at));
}
