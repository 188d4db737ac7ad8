import type { AccountId, ContractId, KeyName, Moment } from '@payapay/kernel';
import { type Writer, WRITERS } from '@payapay/messages';
import { Choice, PageParameters, Text, TimeText } from '../parameters';

export class LogParameters extends PageParameters {
  @Choice('Which come first; the newest unless given.', ['newest', 'oldest']) sort?: 'newest' | 'oldest';
  @TimeText('The earliest stamp.') from?: Moment;
  @TimeText('The latest stamp.') to?: Moment;
  @Choice('The service that wrote the entry.', WRITERS) writer?: Writer;
  @Text("An event's or a command's type.") type?: string;
  @Text('The name of the key that sent a command.') by?: KeyName;
  @Text('An account that the event names, or that the command touched.') account?: AccountId;
  @Text('A contract that the event names.') symbol?: ContractId;
}
