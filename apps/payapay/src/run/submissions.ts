import type { Submission } from '@payapay/apps/gateway';
import type { ScenarioLine } from '@payapay/input';
import { dateOf, endOf, type Moment } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';

/** Who a scenario's commands are logged as sent by. */
export const OPERATOR: Caller = { name: 'operator', role: 'operator' };

export const submissionOf = ({ command, at, line }: ScenarioLine): Submission => ({
  command,
  caller: OPERATOR,
  at,
  line,
});

/** After a scenario's last line, the clock runs to the end of that calendar day. */
export const endOfDay = (last: Moment): Submission => ({
  command: { type: 'AdvanceClock' },
  caller: OPERATOR,
  at: endOf(dateOf(last)),
});
