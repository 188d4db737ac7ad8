import type { AccountId, BrokerId, Moment } from '@payapay/kernel';
import {
  type Entry,
  type Event,
  isPostingEvent,
  jsonFor,
  toJson,
  UNIT_TYPES,
  type UnitEvent,
  withOwnOrder,
} from '@payapay/messages';
import { COPIED_TYPES, type CopiedEvent, type DropCopy } from '@payapay/topics';
import { accountOf, type ReportsState, stampOf } from '../state';
import type { FeedStore } from '../store/feed-store';
import { CommandMessages } from './command-messages';
import { balanceChanges, holdingChanges } from './movements';
import { Round } from './round';
import { type FindOrder, Subjects } from './subjects';

const copiedTypes: ReadonlySet<string> = new Set(COPIED_TYPES);
const unitTypes: ReadonlySet<string> = new Set(UNIT_TYPES);

const isCopied = (event: Event): event is CopiedEvent => copiedTypes.has(event.type);
const movesUnits = (event: Event): event is UnitEvent => unitTypes.has(event.type);

/** Writes what a broker's drop copy has besides its executions, which the feed writer puts there too. */
export class DropCopyWriter {
  private readonly round = new Round();
  private readonly subjects: Subjects;
  private readonly commands: CommandMessages;
  private now: Moment = 0;

  constructor(
    private readonly state: ReportsState,
    private readonly feeds: FeedStore,
    findOrder: FindOrder,
  ) {
    this.subjects = new Subjects(state, findOrder);
    this.commands = new CommandMessages(state, this.round, this.subjects);
  }

  event(event: Event, number: number, entry: Entry): void {
    const { state } = this;
    this.now = entry.at;
    this.round.follow(entry);
    this.subjects.follow(event);
    if (isCopied(event)) this.tell(event);
    else this.tellInOwnForm(event);
    if (isPostingEvent(event)) for (const change of balanceChanges(state, event)) this.tell(change);
    if (movesUnits(event)) for (const change of holdingChanges(state, event)) this.tell(change);
    for (const [broker, message] of this.commands.follow(event, number)) this.append(broker, toJson(message));
  }

  endRound(): void {
    this.round.end();
  }

  private tellInOwnForm(event: Event): void {
    switch (event.type) {
      case 'AccountDetailsSet':
        return this.tell({ type: event.type, account: event.account });
      case 'StopTriggered':
      case 'StopEntered':
      case 'OrderParked':
      case 'OrderUnparked': {
        const { type, order } = event;
        const record = this.state.openOrders.get(order);
        if (record) this.tell({ type, order, account: record.account, symbol: record.symbol });
      }
    }
  }

  private tell(message: Extract<DropCopy, { account: AccountId }>): void {
    const { broker } = accountOf(this.state, message.account);
    this.append(broker, jsonFor(this.state.namesakes, broker, toJson(withOwnOrder(broker, message))));
  }

  private append(broker: BrokerId, json: string): void {
    this.feeds.append(this.feeds.tailOf({ kind: 'drop-copy', broker }), stampOf(this.now), json);
  }
}
