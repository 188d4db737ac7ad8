import type { Reply } from '@payapay/api';
import { MINUTE, type Moment, SECOND, tehranMoment } from '@payapay/kernel';
import type { Caller, ClockKind } from '@payapay/messages';
import {
  type Host,
  type KeyIndex,
  type Membership,
  realScheduler,
  type Scheduler,
  type Service,
  sleep,
} from '@payapay/runtime';
import { holderOf } from '../rules/retries';
import type { GatewayState } from '../rules/state';
import { Admission, checkPowers } from './admission';
import { isSafeguarded } from './guard';
import { Queue, type Turn } from './queue';
import { RefusalLimit } from './refusal-limit';
import { Register } from './register';
import { type Deadline, Heartbeats } from './heartbeats';
import { IdempotencyGuard } from './idempotency';
import { JointDecisions } from './joint-decisions';
import { MarketClock } from './market-clock';
import { replyFor } from './replies';
import { Rounds, type Verdict } from './rounds';
import { senderOf, Shares } from './shares';
import { OutcomeUnknown, type Submission, Unavailable } from './submission';

export interface SequencerOptions {
  index: KeyIndex;
  /** The mark that the latest restore left beside the log. It is not asked for until the host has started. */
  restoreMark?: () => number | undefined;
  /** The most commands of one sender that may wait for a round. */
  queueLimit?: number;
  /** The most commands of one sender that may be between the queue and the disk while another broker is sending. */
  share?: number;
  /** How many milliseconds late a step may run before a real clock is held. */
  grace?: number;
  /** Tehran's wall clock. */
  wallClock?: () => Moment;
  scheduler?: Scheduler;
  /** Whether to hold the clock before any step runs. */
  held?: boolean;
  /** Whether requests can come before `open`, which are then declined: they would be decided on a clock that stands still. */
  opensLater?: boolean;
  /** The hash of `PAYAPAY_OPERATOR_KEY`, so that a command can retire it. */
  firstKey?: string;
}

/** On a simulated clock each command is a round. So many of one sender's may pass before new requests are read. */
const ROUNDS_AT_A_TIME = 32;
const TIME_TO_CLOSE = 10 * SECOND;

/**
 * Where commands enter a market. It queues them, runs the timetable up to their time, opens their rounds, and replies
 * once those are durable. Until it is opened the clock stands still, which is how keys are made in a stopped market.
 */
export class Sequencer {
  /** When it last began to open a round, by `performance.now`. */
  lastOpening = 0;
  /** To be read only. */
  readonly clock: MarketClock;
  private readonly queue = new Queue();
  private readonly admission: Admission;
  private readonly shares: Shares;
  private readonly register: Register;
  private readonly idempotency: IdempotencyGuard;
  private readonly refusals: RefusalLimit;
  private readonly heartbeats: Heartbeats;
  private readonly rounds: Rounds;
  private readonly membership: Membership;
  private readonly options: Required<Pick<SequencerOptions, 'restoreMark' | 'grace' | 'scheduler'>>;
  private readonly joint: JointDecisions;
  private mustHold: boolean;
  /** How many more rounds of commands may open before new requests are read. */
  private roundsLeft = 0;
  private woken = false;

  constructor(
    private readonly host: Host,
    private readonly gateway: Service<GatewayState>,
    {
      index,
      queueLimit = 20_000,
      share = 16,
      grace = 5 * MINUTE,
      wallClock = () => tehranMoment(Date.now()),
      restoreMark = () => undefined,
      scheduler = realScheduler,
      held = false,
      opensLater = false,
      firstKey,
    }: SequencerOptions,
  ) {
    this.options = { restoreMark, grace, scheduler };
    this.clock = new MarketClock(host, gateway, wallClock, scheduler);
    this.admission = new Admission(host, this.clock, this.queue, queueLimit);
    if (opensLater) this.admission.phase = 'starting';
    this.shares = new Shares(share, wallClock);
    this.register = new Register(
      index,
      (by) => holderOf(gateway.state, by),
      (error) => this.membership.fail(error),
    );
    this.idempotency = new IdempotencyGuard(gateway, this.register, this.clock);
    this.refusals = new RefusalLimit(gateway, this.register, wallClock);
    this.heartbeats = new Heartbeats(gateway);
    this.rounds = new Rounds(host, gateway, this.register, this.heartbeats, firstKey);
    this.joint = new JointDecisions(host, gateway, this.rounds);
    this.mustHold = held;
    this.membership = host.join(this.register);
    host.onRoundEnded((round) => {
      if (this.queue.awaitsReplies) this.queue.answer(this.register.answersIn(round).map(({ reply }) => reply));
      else if (this.clock.kind && round[0]?.events[0]?.type === 'CancelOnDisconnect') this.heartbeats.standsBy = true;
      if (this.queue.size > 0) this.admission.dropOvertaken(round);
      if (this.clock.kind || this.queue.size > 0) this.wake();
    });
    host.status.subscribe((status) => {
      if (status.state === 'failed') this.giveUp(status.cause.message);
    });
  }

  /** To be read only: keys, names, the calendar and the timetable. */
  get state(): GatewayState {
    return this.gateway.state;
  }

  /** The time that a command would be given. */
  get now(): Moment {
    return this.clock.now;
  }

  /** Why it takes no commands yet, if it is still to be opened. */
  get unopened(): string | undefined {
    return this.admission.unopened;
  }

  get queued(): number {
    return this.queue.size;
  }

  /** Whether a broker other than the caller's has sent a command lately. */
  hasCompany(caller: Caller): boolean {
    return this.shares.hasCompany(senderOf(caller));
  }

  /** Starts the clock. A market keeps the kind that it is first opened with, and on a real one is guarded (S1). */
  open(clock: ClockKind): void {
    this.clock.start(clock);
    if (this.admission.phase === 'starting') this.admission.phase = 'open';
    this.work();
    if (clock !== 'real') return;
    this.clock.tick((alert) => {
      if (alert) this.rounds.announce(alert);
      this.work();
    });
  }

  /** The replies to one request's commands, in order, once they are durable. It rejects with a `Declined`. */
  async submit(submissions: readonly Submission[]): Promise<Reply[]> {
    submissions.forEach(checkPowers);
    const replies = await this.idempotency.once(submissions, (rest) =>
      this.refusals.within(rest, () => this.enqueue(rest)),
    );
    if (replies.some((reply) => 'covers' in reply)) await this.joint.finished();
    await this.host.durable().catch((error: Error) => Promise.reject(new OutcomeUnknown(error.message)));
    return replies.map((reply, index) => replyFor(submissions[index]?.caller.broker, reply));
  }

  /** Puts off the deadline of a key's switch (T14), if it is still armed. It waits for no round, and logs nothing. */
  heartbeat(caller: Caller): Deadline | undefined {
    this.admission.checkOpenTo(caller);
    this.heartbeats.standsBy = false;
    return this.heartbeats.hear(caller.name, this.now);
  }

  /** What the gateway would make of a command now. The service that handles it may still refuse. */
  verdictOn(submission: Submission): Verdict {
    checkPowers(submission);
    this.admission.checkOpenTo(submission.caller);
    return this.rounds.verdictOn(submission, this.now);
  }

  /** Plays a scenario's commands, each alone and without replies, where every service is in this process. */
  async play(submissions: Iterable<Submission>): Promise<void> {
    const { host, rounds } = this;
    rounds.announceRestore(this.options.restoreMark());
    for (const submission of submissions) {
      this.heartbeats.standsBy = false;
      const now = rounds.simulatedTimeOf(submission);
      do {
        host.throwIfFailed();
        while (host.farAheadOfDisk) await this.awaitOldestGroup();
      } while (rounds.stepTowards(now));
      rounds.enter(submission, now);
    }
    host.throwIfFailed();
  }

  /** Takes no more, and waits a while for what it has taken. */
  async close(): Promise<void> {
    this.admission.phase = 'closing';
    this.clock.stopTicking();
    for (let waited = 0; !this.queue.idle && waited < TIME_TO_CLOSE; waited += 10)
      await sleep(this.options.scheduler, 10);
    this.clock.stop();
    this.giveUp('the market was stopped');
  }

  /** Waits only for the oldest group of entries, so that the disk has more to write while the next are decided. */
  private awaitOldestGroup(): Promise<void> {
    return this.host.diskProgress();
  }

  private enqueue(submissions: readonly Submission[]): Promise<Reply[]> {
    const [first] = submissions;
    if (!first) return Promise.resolve([]);
    const replies = this.admission.admit(first.caller, submissions);
    this.shares.noteRequest(first.caller);
    this.heartbeats.standsBy = false;
    this.wake();
    return replies;
  }

  /** Works once pending I/O has had its turn, so that commands which arrive together share a round. */
  private wake(): void {
    if (this.woken) return;
    this.woken = true;
    this.options.scheduler.after(0, () => {
      this.woken = false;
      this.work();
    });
  }

  private wakeAfterDisk(): void {
    void this.awaitOldestGroup().then(this.wake.bind(this), () => undefined);
  }

  private work(): void {
    this.membership.guarded(() => this.openRounds());
  }

  private openRounds(): void {
    this.roundsLeft = ROUNDS_AT_A_TIME;
    while (this.host.quiet) {
      if (this.host.farAheadOfDisk) return this.wakeAfterDisk();
      this.lastOpening = performance.now();
      if (!this.openRound()) return;
    }
  }

  private openRound(): boolean {
    const { rounds } = this;
    const clock = this.clock.kind;
    const announced = rounds.announceRestore(this.options.restoreMark());
    if (announced) return true;
    if (clock && !this.state.clock.kind) {
      rounds.openMarket(clock);
      return true;
    }
    if (clock && this.mustHold) {
      this.mustHold = false;
      rounds.holdOnRequest();
      return true;
    }
    if (clock === 'real' && !isSafeguarded(this.state)) {
      rounds.guardRunningMarket();
      return true;
    }
    if (clock && this.joint.takeTurn()) return true;
    if (clock && this.joint.busy) this.wake();
    const turns = this.nextTurns();
    const [turn] = turns;
    const next = turn?.peek();
    const outcome = next && this.idempotency.outcomeOf(next);
    if (outcome) {
      turn?.settle(outcome);
      return true;
    }
    if (clock === 'real') return this.openLiveRound(turns);
    if (!turn || !next) return clock !== undefined && rounds.stepTowards(this.host.head.at);
    const now = clock ? rounds.simulatedTimeOf(next) : this.host.head.at;
    if (rounds.stepTowards(now)) return true;
    turn.take();
    rounds.enter(next, now);
    this.roundsLeft = this.hasCompany(next.caller) ? 0 : this.roundsLeft - 1;
    return true;
  }

  /** Who may enter the next round. If those who wait have all had their share, the disk's progress brings their turn. */
  private nextTurns(): Turn[] {
    const { queue, host, shares } = this;
    if (this.roundsLeft === 0) return [];
    const { durableTo } = host;
    const turns = queue.turns({ entry: host.head.number + 1, durableTo, shareOf: (sender) => shares.of(sender) });
    if (turns.length === 0 && queue.size > 0) this.wakeAfterDisk();
    return turns;
  }

  private openLiveRound(turns: readonly Turn[]): boolean {
    const { rounds, clock, now, options } = this;
    if (!clock.isHeld && rounds.holdIfLate(now, options.grace)) {
      this.admission.dropBrokers();
      return true;
    }
    if (rounds.stepTowards(now)) return true;
    if (turns.length === 0) return false;
    const wallClock = clock.isHeld ? clock.wall() : now;
    rounds.enterTogether(
      turns.map((turn) => this.untilAnswered(turn)),
      now,
      wallClock,
    );
    this.roundsLeft = 0;
    return true;
  }

  /** A turn that ends at a command which has its first answer already. */
  private untilAnswered(turn: Turn): Turn {
    const peek = (): Submission | undefined => {
      const next = turn.peek();
      return next && !this.idempotency.outcomeOf(next) ? next : undefined;
    };
    return { ...turn, peek };
  }

  private giveUp(cause: string): void {
    this.clock.stopTicking();
    this.queue.turnAway(new Unavailable(`Nothing was done: ${cause}`));
    this.joint.stopWaiting();
    this.queue.abandon(new OutcomeUnknown(cause));
  }
}
