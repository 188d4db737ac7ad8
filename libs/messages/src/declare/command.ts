import type { KeyName, Phrase } from '@payapay/kernel';
import type { Fields, ValuesOf } from '@payapay/schema';
import type { BankEntryKind } from '../margin/money';
import type { RequiredWith } from './holds';
import type { Section } from './sections';
import type { Writer } from './services';

/** An operator may send any command, and an auditor none. `broker` lets a broker send it too, for its own clients. */
type Sender = 'operator' | 'broker';

/** Whether the command must give a `reason`. */
type Reason = 'required' | 'optional';

/** Why one key is enough for a command, even under four eyes. */
interface Exemption<Values> {
  /** The reason, as a sentence for the manual. With `when`, it also says which values it is true of. */
  atOnce: string;
  /** Narrows the exemption to some values, or to some senders. All others wait. */
  when?(command: Values, by: KeyName): boolean;
  /** What `when` leaves out also waits if a broker's key sends it, whether or not four eyes are on. */
  bindsBrokers?: true;
}

/** All that is said about a command, anywhere. */
export interface CommandSpec<Of extends Fields = Fields, SentBy = Sender, Reasoned = Reason> {
  label: Phrase;
  /** What it does, for the manual and OpenAPI. */
  about: string;
  section: Section;
  /** Its place wherever commands are listed, as in `/v1/me`. A new command takes a number that no other has. */
  rank: number;
  /** Their order here is their order in the log. */
  fields: Of;
  /** For what no one field can tell. It throws `Malformed`. */
  check?(command: ValuesOf<NoInfer<Of>>): void;
  sentBy: SentBy;
  reason: Reasoned;
  /**
   * Under four eyes, whatever an operator's key sends waits for another key, unless this says why not. `aboveThreshold`
   * lets money pass up to `approvalAbove`. A broker's key waits only for that, and where `bindsBrokers` says so.
   */
  secondKey?: 'aboveThreshold' | Exemption<ValuesOf<NoInfer<Of>>>;
  /** On a real clock, whether it may share a round with other commands. Only those that margin handles can. */
  round: 'alone' | 'shared';
  /** The event that books its money under the bank's reference. */
  bankEntry?: BankEntryKind;
}

export interface CommandDeclaration<
  Values = object,
  Handler = Writer,
  SentBy = Sender,
  Reasoned = Reason,
> extends CommandSpec<Fields, SentBy, Reasoned> {
  kind: 'command';
  handledBy: Handler;
  /** For the compiler alone. */
  values?: Values;
}

type Declare<Handler extends Writer> = <Of extends Fields, SentBy extends Sender, Reasoned extends Reason>(
  spec: CommandSpec<Of, SentBy, Reasoned> &
    RequiredWith<ValuesOf<Of>, 'BankReference' | 'Rials', 'bankEntry'> &
    (Handler extends 'margin' ? unknown : { round: 'alone' }),
) => CommandDeclaration<ValuesOf<Of>, Handler, SentBy, Reasoned>;

/** Gives the function that declares a service's commands. */
export const commandOf =
  <Handler extends Writer>(handledBy: Handler): Declare<Handler> =>
  (spec) => ({ kind: 'command', handledBy, ...spec });
