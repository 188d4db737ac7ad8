import { optional, serial, shortText, valueType } from '@payapay/schema';
import type { RecordedCommand } from '../catalogue/types';
import { eventOf } from '../declare';
import { REFUSAL } from '../shared/refusals';

const event = eventOf('gateway');

const heldCommand = valueType<RecordedCommand>({ type: 'object' }, { revivedAs: 'command' });

/** The events that hold a command which has done nothing. */
export const HELD_COMMANDS = {
  CommandRefused: event({
    label: ['Command refused', 'درخواست در درگاه رد شد'],
    about: 'A command that the gateway itself refused. It reaches no service.',
    fields: { ...REFUSAL, command: heldCommand },
    answeredBy: [],
    topics: [],
    postings: 'none',
    unitsGained: 'none',
  }),
  ApprovalAsked: event({
    label: ['Approval asked', 'تأیید دوم خواسته شد'],
    about: 'Under four eyes, the command waits for another key. Approvals are numbered from 1.',
    fields: {
      approval: serial,
      command: heldCommand,
      together: optional(shortText, 'The name under which it was sent with others, to be decided with them.'),
    },
    answeredBy: [],
    topics: [],
    postings: 'none',
    unitsGained: 'none',
  }),
};
