import type { Moment } from '@payapay/kernel';
import type { Entry, Position, StoredEntry } from '@payapay/messages';
import { decodeNext, decodeWhole } from './chain';
import { Checkpointer } from './checkpointer';
import { Durability } from './durability';
import { asError, DamagedLog, Fenced, NewerFormat, ShorterLog } from './errors';
import { Journal } from './journal';
import { type Diagnostics, type EventLog, noDiagnostics, realScheduler, type Scheduler } from './ports';
import { Relay, type Sharing } from './relay';
import type { Follower, Member, Projection } from './projections';
import { type HostStatus, isLive, type ReadonlyStatus, Status } from './status';
import { type Opening, TurnRunner } from './turn-runner';
import { type Head, headAfter, type WrittenEntry } from './turn';

export interface HostOptions {
  log: EventLog;
  /** Absent where this process is the log's only writer. */
  sharing?: Sharing;
  scheduler?: Scheduler;
  diagnostics?: Diagnostics;
  /** The log was cut back on purpose, to this entry. Without that, a log shorter than what was kept stops the start. */
  restoredTo?: number;
  /** Whether a long turn lets other work in between its entries. A round may then outlast the call that opens it. */
  pausesLongTurns?: boolean;
  /** For the simulation: cuts services' turns after so few characters that a small market has long ones. */
  maxEntryLength?: number;
}

const MOST_UNSTORED_BYTES = 4 * 1024 * 1024;
/** A round with more entries than this may take seconds to store. */
const LONG_ROUND = 16;

/** What a member can do to its host, and nobody else can. */
export interface Membership {
  /** Runs work that changes the services' state. Nothing is undone by hand: a throw fails the host before it appends. */
  guarded(action: () => void): void;
  /** Stops the host for good, since what is in memory or kept beside the log cannot be trusted. */
  fail(error: Error): void;
}

/**
 * Runs this process's services on a market's log: rebuilds them, lets them take their turns, appends what they decide
 * and follows what other processes write. Embedded, one host has every service; on a cluster each has its own.
 */
export class Host {
  private readonly ownStatus = new Status<HostStatus>({ state: 'rebuilding' });
  readonly status: ReadonlyStatus<HostStatus> = this.ownStatus;
  private readonly members: Member[] = [];
  private readonly followers: Follower[] = [];
  private readonly roundListeners: ((round: readonly Entry[]) => void)[] = [];
  private readonly turns: TurnRunner;
  private readonly durability = new Durability();
  private readonly journal: Journal;
  private readonly checkpoints: Checkpointer;
  private readonly relay?: Relay;
  private readonly diagnostics: Diagnostics;
  /** The first entries of a turn whose last has not come. A turn counts only once it is whole. */
  private unfinished: Entry[] = [];
  /** Set while a long turn is paused. It cancels the timer that would go on with it. */
  private cancelPause?: () => void;
  /** The first and the last entry of the latest long round. */
  private longRound?: { first: number; last: number };
  private lastAtStart = 0;
  private reading = false;
  /** News came during a read, which may have missed it. */
  private readAgain = false;
  /** Why the last append, and the last read, did not succeed. */
  private readonly stalls: { append?: Error; read?: Error } = {};

  constructor(private readonly options: HostOptions) {
    const { log, sharing, scheduler = realScheduler, diagnostics = noDiagnostics } = options;
    this.diagnostics = diagnostics;
    this.checkpoints = new Checkpointer((number) => this.durable(number), diagnostics);
    this.turns = new TurnRunner((round) => this.endRound(round), options.maxEntryLength);
    this.journal = new Journal({
      log,
      scheduler,
      diagnostics,
      onStored: (last) => this.stored(last),
      onStall: (cause) => this.setStall('append', cause),
      onFailure: (error) => this.fail(error),
    });
    this.relay =
      sharing &&
      new Relay(sharing, scheduler, diagnostics, {
        reached: () => this.tip.number,
        runs: (service) => this.members.some(({ name }) => name === service),
        onNews: () => this.catchUp(),
      });
  }

  /** The last entry that the services here have taken in; it may not be durable yet. */
  get head(): Head {
    return this.turns.head;
  }

  /** The last entry known to be durable. */
  get durableTo(): number {
    return this.durability.stored;
  }

  /**
   * The entry that must be durable before anything read from the services here is given out. A round's first entry
   * fixes all its others, so a read need not wait for the whole of a long one.
   */
  get readsRestOn(): number {
    return this.longRound?.last === this.head.number ? this.longRound.first : this.head.number;
  }

  /** Whether a long turn is paused. The services' states then hold only a part of it, and are not to be read. */
  get midTurn(): boolean {
    return this.cancelPause !== undefined;
  }

  /** Whether no further round should open: too much waits for the disk, or a snapshot does. */
  get farAheadOfDisk(): boolean {
    if (this.checkpoints.capturing) return true;
    if (this.durableTo >= this.head.number) return false;
    return this.checkpoints.due || this.journal.unstoredBytes > MOST_UNSTORED_BYTES;
  }

  /** Whether the gateway may open a round. */
  get quiet(): boolean {
    return this.live && this.turns.quiet;
  }

  join(member: Member): Membership {
    this.members.push(member);
    return { guarded: (action) => this.guarded(action), fail: (error) => this.fail(error) };
  }

  attach(follower: Follower): void {
    this.followers.push(follower);
  }

  /** Tells of each round as it ends, rebuilding included, and before it is durable. */
  onRoundEnded(listener: (round: readonly Entry[]) => void): void {
    this.roundListeners.push(listener);
  }

  throwIfFailed(): void {
    const status = this.status.current;
    if (status.state === 'failed') throw status.cause;
  }

  /** Resolves once an entry is durable and this process has taken it in. */
  durable(number: number = this.head.number): Promise<void> {
    return this.durability.until(number);
  }

  /** Resolves once the disk has the snapshots that are being written, or else the oldest group of entries. */
  diskProgress(): Promise<void> {
    return this.checkpoints.capturing ?? this.durable(this.durableTo + 1);
  }

  /** Rebuilds from what was kept and the rest of the log, then finishes any turn that is owed. */
  async start(): Promise<void> {
    try {
      await this.rebuild();
    } catch (error) {
      this.fail(asError(error));
    }
    if (this.state === 'rebuilding') {
      this.ownStatus.set({ state: 'running' });
      this.relay?.start();
      this.guarded(() => this.play());
    }
    this.throwIfFailed();
  }

  /** Opens a round for the gateway, and takes every turn of it that falls to this process. */
  openRound(at: Moment, fill: (opening: Opening) => void): void {
    this.guarded(() => {
      this.checkpointIfDue();
      this.write(this.turns.open(at, fill));
      this.play();
    });
  }

  /** Waits for what has been decided to be stored, unless the log is refusing it, and stops. */
  async stop(): Promise<void> {
    this.finishPausedTurn();
    if (this.state !== 'failed') this.ownStatus.set({ state: 'stopped' });
    await this.journal.finish();
    this.durability.close(new Error('Stopped before the log had the entry'));
    await Promise.all([this.relay?.stop(), this.checkpoints.saved]);
  }

  private get state(): HostStatus['state'] {
    return this.status.current.state;
  }

  private get live(): boolean {
    return isLive(this.status.current);
  }

  private setStall(operation: 'append' | 'read', error: Error | undefined): void {
    if (this.stalls[operation] === error) return;
    this.stalls[operation] = error;
    const cause = this.stalls.append ?? this.stalls.read;
    if (this.live) this.ownStatus.set(cause ? { state: 'stalled', cause } : { state: 'running' });
  }

  private async rebuild(): Promise<void> {
    this.lastAtStart = (await this.options.log.last())?.number ?? 0;
    const restored: Entry[] = [];
    const restore = async (projection: Projection): Promise<number> => {
      const entry = await this.restore(projection);
      if (entry) restored.push(entry);
      return entry?.number ?? 0;
    };
    for (const member of this.members) this.turns.add(member, await restore(member));
    for (const follower of this.followers) this.durability.attach(follower, await restore(follower));
    restored.sort((a, b) => a.number - b.number);
    if (restored[0] && restored.length === this.members.length + this.followers.length) {
      this.turns.head = headAfter(restored[0]);
      this.durability.reach(restored[0].number);
    }
    await this.readLog();
  }

  private async restore(projection: Projection): Promise<Entry | undefined> {
    const position = await projection.restore();
    await this.checkLogReaches(projection.name, position?.number ?? projection.keptTo ?? 0);
    if (!position) return undefined;
    const stored = await this.options.log.entry(position.number);
    if (stored?.hash === position.hash) return decodeWhole(stored);
    this.diagnostics.warn(
      { projection: projection.name, ...position },
      'What was kept is not of this log; rebuilding it',
    );
    projection.reset();
    return undefined;
  }

  private async checkLogReaches(projection: string, keptTo: number): Promise<void> {
    const { restoredTo = Infinity } = this.options;
    // Other services may have written since the start.
    if (keptTo <= this.lastAtStart || (await this.options.log.entry(keptTo))) return;
    if (this.lastAtStart < restoredTo) throw new ShorterLog(this.lastAtStart, projection, keptTo);
    // New snapshots replace those that are ahead, so that the next start need not be told again.
    this.checkpoints.due = true;
  }

  private play(mayPause = this.options.pausesLongTurns): void {
    while (this.live && !this.midTurn) {
      const turn = this.turns.play();
      if (!turn) return;
      if (turn !== 'paused') this.write(turn);
      else if (mayPause) this.pause();
    }
  }

  /** Nothing of the round is appended meanwhile, since the rest of it may yet break an invariant. */
  private pause(): void {
    const { scheduler = realScheduler } = this.options;
    this.journal.held = true;
    this.cancelPause = scheduler.after(0, () => this.resume(true));
  }

  private resume(mayPause: boolean): void {
    this.journal.held = false;
    this.cancelPause = undefined;
    this.guarded(() => this.play(mayPause));
  }

  private finishPausedTurn(): void {
    if (!this.cancelPause) return;
    this.cancelPause();
    this.resume(false);
  }

  private write(turn: WrittenEntry[]): void {
    if (turn.length === 0) return;
    if (this.unfinished.length > 0) this.unfinished = [];
    this.durability.hold(turn);
    this.journal.write(turn);
  }

  private stored(last: number): void {
    this.relay?.send(last, last === this.head.number ? this.head.waiting[0] : undefined);
    this.durability.reach(last);
    if (this.durableTo >= this.head.number) this.checkpointIfDue();
  }

  private get tip(): Position {
    return this.unfinished.at(-1) ?? this.turns.head;
  }

  /** Takes in entries that are already in the log, dropping those it has. */
  private take(entries: readonly StoredEntry[]): void {
    let taken = 0;
    try {
      for (const stored of entries) {
        if (stored.number <= this.tip.number) continue;
        const entry = decodeNext(this.tip, stored);
        this.unfinished.push(entry);
        if (!entry.waiting) continue;
        const turn = this.unfinished;
        this.unfinished = [];
        this.durability.hold(turn);
        this.turns.follow(turn);
        taken = entry.number;
        this.checkpointIfDue();
      }
    } finally {
      this.durability.reach(taken);
    }
  }

  private async readLog(): Promise<void> {
    for await (const batch of this.options.log.read(this.tip.number + 1)) {
      if (this.state === 'rebuilding') await this.checkpoints.saved; // What they hold is freed before more is read.
      if (this.checkpoints.capturing) await this.checkpoints.capturing;
      this.finishPausedTurn();
      if (this.state === 'stopped' || this.state === 'failed') return;
      if (this.state === 'rebuilding') this.take(batch);
      else this.guarded(() => this.take(batch));
    }
  }

  private catchUp(): void {
    this.readAgain = this.reading;
    if (this.reading) return;
    this.reading = true;
    void this.readLog()
      .then(() => this.setStall('read', undefined))
      .catch((error: unknown) => {
        if (error instanceof DamagedLog || error instanceof NewerFormat) return this.fail(error);
        if (!this.stalls.read) this.diagnostics.warn({ err: error }, 'The log cannot be read; retrying');
        this.setStall('read', asError(error));
      })
      .then(() => {
        this.reading = false;
        this.guarded(() => this.play());
        if (this.readAgain && this.state === 'running') this.catchUp();
      });
  }

  private endRound(round: readonly Entry[]): void {
    if (round[0]?.events[0]?.type === 'DayEnded') this.checkpoints.due = true;
    if (round.length > LONG_ROUND)
      this.longRound = { first: this.head.number - round.length + 1, last: this.head.number };
    for (const member of this.members) if (member.full) this.checkpoints.take([member], this.head);
    for (const listener of this.roundListeners) listener(round);
  }

  /** Once the day end is stored, or else before the next round: a large state takes long, and reports go on meanwhile. */
  private checkpointIfDue(): void {
    if (!this.checkpoints.due || !this.turns.quiet || this.head.number < this.lastAtStart) return;
    this.checkpoints.takeDue(this.members, this.head);
  }

  private guarded(action: () => void): void {
    if (!this.live) return;
    try {
      action();
    } catch (error) {
      const aheadOfLog = error instanceof DamagedLog && this.durableTo < this.head.number;
      this.fail(aheadOfLog ? new Fenced(this.durableTo + 1) : asError(error));
    }
  }

  private fail(error: Error): void {
    if (this.state === 'failed') return;
    this.journal.abandon();
    this.durability.fail(error);
    void this.relay?.stop();
    this.ownStatus.set({ state: 'failed', cause: error });
  }
}
