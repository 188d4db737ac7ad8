import type { AccountId, BrokerId, OrderId } from '@payapay/kernel';
import {
  accountIdFor,
  brokerOrderId,
  type Event,
  maySend,
  partsOf,
  type RecordedCommand,
  type Refusal,
  refusalTextFor,
  textFor,
} from '@payapay/messages';
import { refusalInPersian } from '@payapay/persian';
import type { ValuesOf } from '@payapay/schema';
import { COMMAND_TERMS, type DropCopy, type Explained } from '@payapay/topics';
import type { ReportsState } from '../state';
import type { Round } from './round';
import type { Subjects } from './subjects';

type Addressed = [broker: BrokerId, message: DropCopy<'CommandRefused' | `Approval${'Asked' | 'Given' | 'Denied'}`>];

type Terms = ValuesOf<typeof COMMAND_TERMS>;
type Ids = { account?: AccountId; order?: OrderId };

const NONE: Addressed[] = [];

/** Only these few fields are repeated, so that nothing personal or secret reaches a topic. */
function termsOf(command: RecordedCommand): Terms {
  const terms: Terms = Object.fromEntries(Object.entries(command).filter(([field]) => field in COMMAND_TERMS));
  return terms.reference === undefined ? terms : { ...terms, reference: partsOf(terms.reference).id };
}

function explained(broker: BrokerId, { reason, message: logged }: Refusal, order?: OrderId): Explained {
  const message = refusalTextFor(broker, logged, order === undefined ? [] : [order]);
  return { message, messageFa: refusalInPersian({ reason, message }) };
}

/** Tells brokers of the commands that have done nothing, or nothing yet. Ids in its messages are the broker's already. */
export class CommandMessages {
  constructor(
    private readonly state: ReportsState,
    private readonly round: Round,
    private readonly subjects: Subjects,
  ) {}

  follow(event: Event, number: number): Addressed[] {
    const { keyBrokers, waitingCommands } = this.state;
    switch (event.type) {
      case 'KeyIssued':
        if (event.broker !== undefined) keyBrokers.set(event.name, event.broker);
        return NONE;
      case 'CommandRefused':
        return this.refusedAtGateway(event);
      case 'Refused': {
        const command = this.round.commandBehind(number);
        return command ? this.refusedByService(command, event) : NONE;
      }
      case 'QuoteRefused': {
        const { order, symbol, side } = event;
        const command = this.round.commandBehind(number);
        return command ? this.refusedByService(Object.assign({ order, symbol, side }, command), event) : NONE;
      }
      case 'ApprovalAsked':
        // What the operator has only asked for, such as a freeze, is not the broker's to know.
        if (this.senderOf(event.command) !== undefined) waitingCommands.set(event.approval, event.command);
        return this.approval(event);
      case 'ApprovalGiven':
      case 'ApprovalDenied': {
        const told = this.approval(event);
        waitingCommands.delete(event.approval);
        return told;
      }
      default:
        return NONE;
    }
  }

  /** The broker whose key sent a command; none for the operator's. */
  private senderOf({ by }: RecordedCommand): BrokerId | undefined {
    const broker = this.state.keyBrokers.get(by);
    return broker === undefined ? undefined : this.subjects.brokerNamed(broker);
  }

  /** A broker gets its own command back as it typed it, since its ids may name nothing. */
  private refusedAtGateway(refusal: Event<'CommandRefused'>): Addressed[] {
    const { type, command, reason, rule } = refusal;
    const broker = this.senderOf(command);
    // Under H8 the operator's id could mean the accounts of several brokers.
    if (broker === undefined) return rule === 'H8' ? NONE : this.refusedToOperator(command, refusal, false);
    const { account, order } = command as Ids;
    const sent = { command: command.type, by: textFor(broker, command.by), account, order, ...termsOf(command) };
    return [[broker, { type, ...sent, reason, rule, ...explained(broker, refusal) }]];
  }

  private refusedByService(command: RecordedCommand, refusal: Refusal): Addressed[] {
    const broker = this.senderOf(command);
    if (broker === undefined) return this.refusedToOperator(command, refusal, maySend('broker', command.type));
    const { reason, rule } = refusal;
    const sent = this.sentBy(broker, command);
    return [[broker, { type: 'CommandRefused', ...sent, reason, rule, ...explained(broker, refusal, sent.order) }]];
  }

  /** The wording goes only where the broker could have got the same by itself, and no party learns another's terms. */
  private refusedToOperator(command: RecordedCommand, refusal: Refusal, withWording: boolean): Addressed[] {
    const { reason, rule } = refusal;
    const subjects = this.subjects.of(command);
    const terms = subjects.length === 1 ? termsOf(command) : undefined;
    return subjects.map(({ broker, account }) => {
      const ids = this.idsFor(broker, { account, order: (command as Ids).order });
      const wording = withWording ? explained(broker, refusal, ids.order) : undefined;
      return [broker, { type: 'CommandRefused', command: command.type, ...ids, ...terms, reason, rule, ...wording }];
    });
  }

  private approval({ type, approval }: Event<'ApprovalAsked' | 'ApprovalGiven' | 'ApprovalDenied'>): Addressed[] {
    const command = this.state.waitingCommands.get(approval);
    const broker = command && this.senderOf(command);
    return command && broker !== undefined ? [[broker, { type, approval, ...this.sentBy(broker, command) }]] : NONE;
  }

  /** A broker's own command that the gateway has let through. */
  private sentBy(broker: BrokerId, command: RecordedCommand): Omit<DropCopy<'ApprovalAsked'>, 'type' | 'approval'> {
    const { order, account = order === undefined ? undefined : this.subjects.of(command)[0]?.account } = command as Ids;
    return {
      command: command.type,
      by: textFor(broker, command.by),
      ...this.idsFor(broker, { account, order }),
      ...termsOf(command),
    };
  }

  private idsFor(broker: BrokerId, { account, order }: Ids): Ids {
    return {
      account: account === undefined ? undefined : accountIdFor(this.state.namesakes, broker, account),
      order: order === undefined ? undefined : brokerOrderId(order, broker),
    };
  }
}
