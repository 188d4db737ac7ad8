import type { DayInForce } from '@payapay/api';
import type { AccountId, Rials } from '@payapay/kernel';
import { type Entry, type Event, toJson, toWire, type Wire } from '@payapay/messages';
import { accountOf, type ReportsState, type Restatement, stampOf } from '../state';
import { parseStored } from './faults';
import type { History } from './histories';

type Line = Wire<DayInForce>;
type Replaced = NonNullable<Line['replaced']>[number];

const NO_CALL = { call: '0', deadline: undefined };

const figuresOf = ({
  variation,
  balance,
  required,
  minimum,
  status,
  call,
  deadline,
}: Line): Omit<Replaced, 'at' | 'entry'> => ({
  variation,
  balance,
  required,
  minimum,
  status,
  call,
  deadline,
});

const plus = (amount: string, more: Rials): string => `${BigInt(amount) + more}`;

/**
 * Keeps each account's last day end as it is in force. A corrected price, a reversal or another correction may judge it
 * again, and a call's deadline may be put off. The line then keeps the figures that were replaced.
 */
export class Revisions {
  constructor(
    private readonly state: ReportsState,
    private readonly days: History,
  ) {}

  /** A call that is paid stays as it was made, and an intraday call is no day end's. */
  event(event: Event, entry: Entry): void {
    const { day, openCalls } = this.state;
    if (day.judging || day.restating) return;
    switch (event.type) {
      case 'AccountJudged': {
        const { account, required, minimum, status } = event;
        const standing = { required: `${required}`, minimum: `${minimum}`, status };
        return this.change(account, entry, status === 'marginCall' ? standing : { ...standing, ...NO_CALL });
      }
      case 'MarginCalled':
        if (!event.intraday) this.change(event.account, entry, { call: `${event.amount}`, deadline: event.deadline });
        return;
      case 'CallExtended':
        if (!openCalls.get(event.account)?.intraday) this.change(event.account, entry, { deadline: event.deadline });
        return;
      case 'CallMet':
        if (event.by === 'correction') this.change(event.account, entry, NO_CALL);
    }
  }

  /** The same figures as the broker's restated report has (B2). */
  restatement({ at, seal, accounts }: Restatement): void {
    for (const { difference, deadline, ...restated } of accounts) {
      this.revise(restated.account, { at, entry: seal.number }, (line) => ({
        ...line,
        ...toWire(restated),
        variation: plus(line.variation, difference),
        deadline,
      }));
    }
  }

  /** What befalls an account under its new broker is not for the former, whose line this is (F4). */
  private change(account: AccountId, { number, at }: Entry, figures: Partial<Line>): void {
    const { broker } = accountOf(this.state, account);
    this.revise(account, { at: stampOf(at), entry: number }, (line) =>
      line.broker === broker ? { ...line, ...figures } : line,
    );
  }

  private revise(account: AccountId, by: Pick<Replaced, 'at' | 'entry'>, revised: (line: Line) => Line): void {
    const date = this.state.lastDayEnd?.date;
    const [row] = date === undefined ? [] : this.days.newest({ account, from: date, to: date }, 1);
    if (!row) return;
    const before = parseStored<Line>(row.json);
    const after = revised(before);
    if (toJson(figuresOf(after)) === toJson(figuresOf(before))) return;
    const { replaced = [] } = before;
    // One correction may take several events.
    if (replaced.at(-1)?.entry !== by.entry) replaced.push({ ...by, ...figuresOf(before) });
    this.days.put(before.date, before, row.number, toJson({ ...after, replaced }));
  }
}
