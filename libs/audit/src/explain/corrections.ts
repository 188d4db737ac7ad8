import type { BrokerId, ContractId, JalaliDate } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import { dayEndIsAhead } from '@payapay/reference';
import type { Accounts, WatchedAccount } from './accounts';
import { slipsIn } from './arithmetic';
import { ruleOf } from './articles';
import type { AccountFigure } from './figure-names';
import { addOnShareOf, type Day, figureOf, restoredBy } from './figures';
import { given, type Node, recorded, worked } from './nodes';
import { publish } from './publish';
import { nodesOf } from './terms';

/** Follows the events between a day end and the next, for what they change in one of its figures. */
export interface Corrections {
  follow(event: Event): void;
  /** The figure as it is now in force, if anything has touched it. */
  readonly node: Node | undefined;
}

export class PriceCorrections implements Corrections {
  node: Node | undefined;

  constructor(
    private readonly day: Accounts,
    private readonly symbol: ContractId,
    private readonly date: JalaliDate,
  ) {}

  follow(event: Event): void {
    if (event.type === 'PriceCorrected' && event.symbol === this.symbol && event.date === this.date)
      this.node = nodesOf(this.day, event).price;
  }
}

/** Not the variation: a corrected price's difference is part of the next day end's, and would count twice. */
const REVISED = ['balance', 'required', 'minimum', 'call'] as const;

/** An account is judged again after a corrected price (B2), a reversal, or another correction of its day end. */
export class AccountCorrections implements Corrections {
  private readonly figures: Record<(typeof REVISED)[number], Node>;
  private readonly broker: BrokerId;
  /** The brokers' add-ons at that day end. They hold until the next trading day. */
  private readonly addOns: Map<BrokerId, Node | undefined>;
  private readonly margins: Day['margins'];
  private isRestating = false;
  private isTouched = false;
  private isPaid = false;

  constructor(
    private readonly day: Day,
    private readonly watched: WatchedAccount,
    private readonly figure: AccountFigure,
  ) {
    this.figures = Object.fromEntries(
      REVISED.map((name) => [name, figureOf(day, watched, name)]),
    ) as typeof this.figures;
    this.broker = watched.broker;
    this.margins = new Map(day.margins);
    this.addOns = new Map(Array.from(day.addOns.keys(), (broker) => [broker, addOnShareOf(day, broker)]));
  }

  get node(): Node | undefined {
    return (this.figures as Partial<Record<AccountFigure, Node>>)[this.figure];
  }

  follow(event: Event): void {
    if (event.type === 'PriceCorrected') [this.isRestating, this.isTouched] = [true, false];
    if (event.type === 'DayRestated') {
      // As in the restated report, which asks for nothing that has been paid.
      if (this.isTouched && this.isPaid) this.liftCall();
      this.isRestating = false;
    }
    if (!('account' in event) || event.account !== this.watched.account) return;
    if (event.type === 'CallMet' && event.by !== 'correction') this.isPaid = true;
    // What befalls an account under its new broker is no part of the former's day end (F4).
    else if (this.isRestating || this.watched.broker === this.broker) this.take(event);
  }

  private take(event: Event): void {
    if (event.type === 'VariationCorrected') this.addDifference();
    else if (event.type === 'AccountJudged') this.judge(event);
    else if (event.type === 'MarginCalled' && !event.intraday) this.renewCall(event);
    else if (event.type === 'CallMet') this.liftCall();
    else return;
    this.isTouched = true;
  }

  private addDifference(): void {
    const { figures, watched } = this;
    const difference = watched.columns.get('variation')?.slice(-1) ?? [];
    figures.balance = worked('balance.inForce', 'sum', [figures.balance, ...difference]);
  }

  private judge(judged: Event<'AccountJudged'>): void {
    const { figures } = this;
    // Levels that stay keep the day end's working, as the account may have traded since.
    for (const level of ['required', 'minimum'] as const)
      if (figures[level].value !== `${judged[level]}`) figures[level] = this.levelOf(level);
    if (judged.status !== 'marginCall') this.liftCall();
  }

  /**
   * A level from the day end's margins and the corrected ones. By the next morning other margins may have come into force
   * with no event of their own, and the level then stands as recorded.
   */
  private levelOf(level: 'required' | 'minimum'): Node {
    const margins = new Map([...this.margins, ...this.day.margins]);
    const node = figureOf({ ...this.day, margins }, this.watched, level);
    return slipsIn(publish(node)).length === 0 ? node : { ...node, operation: 'given', parts: [] };
  }

  private renewCall(call: Event<'MarginCalled'>): void {
    const { figures, day, watched } = this;
    const { source } = day;
    const rest = call.funds - BigInt(figures.balance.value);
    const funds =
      rest === 0n
        ? figures.balance
        : worked('balance.inForce', 'sum', [figures.balance, given('balance.corrections', rest, { source })]);
    const share = dayEndIsAhead(day.reference) ? addOnShareOf(day, watched.broker) : this.addOns.get(watched.broker);
    const amount = worked('call.amount', 'difference', [restoredBy(call, figures.required, share), funds]);
    figures.call = recorded('call.inForce', call.amount, 'ifBelow', [funds, figures.minimum, amount], {
      source,
      rule: ruleOf('M3'),
    });
    this.isPaid = false;
  }

  private liftCall(): void {
    if (this.figures.call.value !== '0') this.figures.call = given('call.lifted', 0, { source: this.day.source });
  }
}
