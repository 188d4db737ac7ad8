import { DAWN, dateOf, type Moment, momentOn } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import type { Rules } from '@payapay/runtime';

/** One service's rules on their own: given past events, when it is asked, then it answers so. */
export class Specification<State> {
  readonly state: State;
  now: Moment = DAWN;

  constructor(private readonly rules: Rules<State>) {
    this.state = rules.initial();
  }

  /** Moves the clock to `1402/01/20 10:05`, or to `10:05` on the same date. A new date begins as the gateway's do. */
  at(time: string): this {
    const today = dateOf(this.now);
    const [date = today, clock = time] = time.includes(' ') ? time.split(' ') : [];
    this.now = momentOn(date, clock);
    return date === today ? this : this.given({ type: 'DayBegan', date });
  }

  given(...events: Event[]): this {
    for (const event of events) this.rules.evolve(this.state, event, this.now);
    return this;
  }

  /** The answer to a request. As on a host, the request and each event of the answer are folded in turn. */
  when(request: Event): Event[] {
    this.given(request);
    const answer: Event[] = [];
    for (const event of this.rules.decide?.(this.state, request, this.now) ?? []) {
      answer.push(event);
      this.given(event);
    }
    return answer;
  }
}
