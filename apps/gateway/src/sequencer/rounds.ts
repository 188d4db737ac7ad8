import { type Moment, timestampOf } from '@payapay/kernel';
import { type ClockKind, commandIn, type Event, type RecordedCommand, type Refused } from '@payapay/messages';
import type { Host, Opening, Service } from '@payapay/runtime';
import { waitingRefusal } from '../rules/approvals';
import { holdsTheClock, leapRefusal } from '../rules/clock';
import { outcomeOf, resultsOfStep } from '../rules/decide';
import { needsApproval } from '../rules/four-eyes';
import { endedKeyRefusal } from '../rules/keys';
import type { UsedNames } from '../rules/order-names';
import { backlogRefusal } from '../rules/quotas';
import type { GatewayState } from '../rules/state';
import { tripOf } from '../rules/switches';
import { nextDue, nextOnTheWay } from '../rules/timetable';
import { CommandBatch } from './command-batch';
import { safeguardsDue } from './guard';
import type { Heartbeats } from './heartbeats';
import type { Turn } from './queue';
import type { Submission } from './submission';

/** A command as it will be logged, with the gateway's refusal of it or else its own results. */
export interface Verdict {
  command: RecordedCommand;
  refusal?: Refused;
  results: readonly Event[];
  /** Its number, if it must wait for another key's approval. Until then its only results are warnings. */
  approval?: number;
  together?: string;
}

function recorded({ command, caller, line, idempotency }: Submission): RecordedCommand {
  // A spread that gains fields is several times slower.
  const record: RecordedCommand = Object.assign({}, command, { by: caller.name });
  if (line !== undefined) record.line = line;
  if (idempotency) record.idempotency = idempotency;
  return record;
}

function write(opening: Opening, { command, refusal, results, approval, together }: Verdict): void {
  if (refusal) {
    const { reason, rule, message } = refusal;
    opening.add({ type: 'CommandRefused', reason, rule, message, command });
  } else {
    let cause = opening.add(approval === undefined ? command : { type: 'ApprovalAsked', approval, command, together });
    for (const result of results) {
      const number = opening.add(result, cause);
      if (commandIn(result)) cause = number; // An approved command is the cause of its own results.
    }
  }
}

/** Opens rounds, one at each call. The host must be quiet. */
export class Rounds {
  constructor(
    private readonly host: Host,
    private readonly gateway: Service<GatewayState>,
    private readonly used: UsedNames,
    private readonly heartbeats: Heartbeats,
    private readonly firstKey?: string,
  ) {}

  /** Fixes the kind of clock. A real one is guarded (S1, H) in the same entry, so that no crash can come between the two. */
  openMarket(clock: ClockKind): void {
    const guard = clock === 'real' ? safeguardsDue(this.gateway.state) : [];
    this.announce({ type: 'MarketOpened', clock }, ...guard);
  }

  /**
   * Guards a market whose real clock was started by an earlier release. That happens at the log's own time, so before
   * any step that has fallen due since. Steps of that very moment go first, as a day end that a crash cut short does.
   */
  guardRunningMarket(): void {
    if (!this.stepTowards(this.host.head.at)) this.announce(...safeguardsDue(this.gateway.state));
  }

  /** Tells of a restore, unless the log has. It must come before any other round, whose messages would reuse lost `seq`s. */
  announceRestore(mark: number | undefined): boolean {
    if (mark === undefined || this.gateway.state.restores.includes(mark)) return false;
    this.announce({ type: 'MarketRestored', mark });
    return true;
  }

  /**
   * Runs the first step (G2) or trips the first switch (T14) that is due on the way to a time, unless steps are stopped.
   * A switch trips where a command at its deadline would stand: after the steps of that moment.
   */
  stepTowards(time: Moment): boolean {
    const { state } = this.gateway;
    if (state.clock.stopped) return false;
    const deadline = this.heartbeats.firstDue(time);
    if (!deadline) return this.runNextStep(time);
    const at = Math.max(deadline.at, this.host.head.at);
    if (!this.runNextStep(at)) this.host.openRound(at, (opening) => opening.add(tripOf(state, deadline.name)));
    return true;
  }

  /** Runs the first step that is due on the way to a time, whether steps are stopped or not. */
  runNextStep(time: Moment): boolean {
    const next = nextOnTheWay(this.gateway.state, time);
    if (!next) return false;
    this.host.openRound(Math.max(next.at, this.host.head.at), (opening) => {
      const cause = opening.add(next.step);
      for (const result of resultsOfStep(this.gateway.state, next.step)) opening.add(result, cause);
    });
    return true;
  }

  /** Holds a real clock if the next step is overdue by more than the grace. */
  holdIfLate(now: Moment, grace: number): boolean {
    const { state } = this.gateway;
    const next = nextDue(state, now);
    if (!next || !holdsTheClock(state, next, { logged: this.host.head.at, now, grace })) return false;
    this.announce({ type: 'ClockHeld', overdue: timestampOf(next.at) });
    return true;
  }

  /** Stops every step until `ReleaseClock`, so that commands can put right what one of them fails on. */
  holdOnRequest(): void {
    if (this.gateway.state.clock.stopped) return;
    this.announce({ type: 'ClockHeld', overdue: timestampOf(this.host.head.at), onRequest: true });
  }

  /** Where a simulated clock goes for a command: to its time, unless it is held or that is refused as too far ahead. */
  simulatedTimeOf({ at }: Submission): Moment {
    const logged = this.host.head.at;
    if (this.gateway.state.clock.stopped) return logged;
    return at === undefined || at < logged || leapRefusal(this.gateway.state, logged, at) ? logged : at;
  }

  /** What the gateway would make of a command. Nothing changes. */
  verdictOn(submission: Submission, now: Moment, wallClock: Moment = now, used = this.used): Verdict {
    const { state } = this.gateway;
    const { caller, keyHash, at, together } = submission;
    const given = recorded(submission);
    const leap = state.clock.kind === 'simulated' && at !== undefined ? leapRefusal(state, now, at) : undefined;
    const bar = endedKeyRefusal(state, keyHash, Math.max(now, wallClock)) ?? leap;
    const outcome = bar
      ? { refusal: bar }
      : outcomeOf({ state, used, caller, now, wallClock, firstKey: this.firstKey }, given);
    if (outcome.refusal) return { command: given, refusal: outcome.refusal, results: [] };
    const { command, results } = outcome;
    const waits = needsApproval(state, caller, command);
    const refusal =
      backlogRefusal(state, caller, command, waits) ?? (waits ? waitingRefusal(state, caller) : undefined);
    if (refusal) return { command: given, refusal, results: [] };
    if (!waits) return outcome;
    const warnings = results.filter(({ type }) => type === 'Warned');
    return { command, results: warnings, approval: state.approvals.asked + 1, together };
  }

  /** Gives a command a round of its own. */
  enter(submission: Submission, now: Moment): void {
    this.host.openRound(now, (opening) => write(opening, this.verdictOn(submission, now)));
  }

  /** Fills a round from each sender in turn, with as many of its commands as can share it. */
  enterTogether(turns: readonly Pick<Turn, 'peek' | 'take'>[], now: Moment, wallClock: Moment): void {
    this.host.openRound(now, (opening) => {
      const batch = new CommandBatch(this.used);
      for (const turn of turns) {
        for (let next = turn.peek(); next && !opening.isFull() && !batch.closed; next = turn.peek()) {
          const verdict = this.verdictOn(next, now, wallClock, batch.namesFor(next.command));
          if (!batch.admit(next, verdict.command, (verdict.refusal ?? verdict.approval) !== undefined)) break;
          turn.take();
          write(opening, verdict);
        }
      }
    });
  }

  /** Writes what the gateway does of its own accord, without moving the clock. Every copy would write the same bytes. */
  announce(...events: Event[]): void {
    this.host.openRound(this.host.head.at, (opening) => {
      let cause: number | undefined;
      for (const event of events) {
        if (commandIn(event)) cause = opening.add(event);
        else opening.add(event, cause);
      }
    });
  }
}
