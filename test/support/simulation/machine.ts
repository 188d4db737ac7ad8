import { MemoryIndex, type MemoryLog, MemorySnapshots } from '@payapay/adapters/memory';
import { Sequencer, gatewayRules } from '@payapay/apps/gateway';
import { DECIDING_SERVICES } from '@payapay/apps/payapay';
import { DAY, type Moment } from '@payapay/kernel';
import { Fenced, Host, Service, type SnapshotStore } from '@payapay/runtime';
import { FaultyBus, type Listener } from './faulty-bus';
import { FaultyLog } from './faulty-log';
import { Life, never } from './life';
import { Witness } from './witness';
import { Injected, type World } from './world';

/** What the machines of one run have in common. */
export interface Site {
  world: World;
  log: MemoryLog;
  /** The log's topic; absent for an embedded market. */
  listeners?: Set<Listener>;
  maxEntryLength?: number;
  /** What a real clock shows; absent for a simulated one. */
  wallClock?: () => Moment;
}

const POLL_MS = 40;
/** A real clock leaps from one request's time to the next, which must not count as downtime. */
const GRACE = 30 * DAY;
/** The most milliseconds by which a gateway's own clock is slow. */
const MOST_SKEW = 2000;

/** Keeps one process of some services running, on a disk that mostly outlasts it. */
export class Machine {
  /** Set while the process is up and has rebuilt. */
  running?: { host: Host; sequencer?: Sequencer; life: Life };
  private disk = this.emptyDisk();

  constructor(
    private readonly site: Site,
    readonly services: readonly string[],
  ) {}

  /** Whether the process, and its follower if it has one, have taken in the whole log. */
  get caughtUp(): boolean {
    const { length } = this.site.log.entries;
    const followed = !this.services.includes('reports') || this.disk.witness.reached?.number === length;
    return followed && this.running?.host.head.number === length && this.running.host.durableTo === length;
  }

  start(): void {
    const { world, log, listeners, maxEntryLength } = this.site;
    const life = new Life(world, () => this.restart());
    const host = new Host({
      log: new FaultyLog(log, life),
      sharing: listeners && { bus: new FaultyBus(listeners, life), topic: 'log', pollMilliseconds: POLL_MS },
      scheduler: life,
      maxEntryLength,
      pausesLongTurns: true,
    });
    host.status.subscribe((status) => {
      if (status.state === 'failed') this.exit(life, status.cause);
    });
    const sequencer = this.joinServices(host, life);
    host.start().then(
      () => {
        if (!life.alive) return;
        this.running = { host, sequencer, life };
        sequencer?.open(this.site.wallClock ? 'real' : 'simulated');
      },
      () => undefined, // The status has told of it.
    );
  }

  private joinServices(host: Host, life: Life): Sequencer | undefined {
    const { snapshots, index, witness } = this.disk;
    const fragile: SnapshotStore = {
      load: (service) => snapshots.load(service),
      save: (service, snapshot) =>
        life.survives('crash before a snapshot') ? snapshots.save(service, snapshot) : never(),
    };
    for (const { rules } of DECIDING_SERVICES) {
      if (this.services.includes(rules.name)) host.join(new Service(rules, fragile));
    }
    if (this.services.includes('reports')) host.attach(witness);
    if (!this.services.includes('gateway')) return undefined;
    const gateway = new Service(gatewayRules, fragile);
    host.join(gateway);
    const { world, wallClock } = this.site;
    const skew = world.dice.between(0, MOST_SKEW);
    return new Sequencer(host, gateway, {
      index,
      scheduler: life,
      grace: GRACE,
      wallClock: wallClock && (() => wallClock() - skew),
    });
  }

  /** Only a gateway can be fenced: the other services' turns follow from the log alone. */
  private exit(life: Life, error: Error): void {
    const { world } = this.site;
    if (error instanceof Fenced && this.services.includes('gateway')) world.count('gateway fenced');
    else if (!(error instanceof Injected)) world.fail(`${this.services.join('+')} stopped: ${error.message}`, error);
    life.end();
  }

  private restart(): void {
    const { world } = this.site;
    this.running = undefined;
    if (world.strikes('snapshots lost in a crash')) {
      const empty = this.emptyDisk();
      this.disk = { ...this.disk, ...world.dice.pick([empty, { index: empty.index }, { snapshots: empty.snapshots }]) };
    }
    world.time.after(world.dice.pick([world.hop(), world.age()]), () => this.start());
  }

  private emptyDisk(): { snapshots: MemorySnapshots; index: MemoryIndex; witness: Witness } {
    const { world, log } = this.site;
    return { snapshots: new MemorySnapshots(), index: new MemoryIndex(), witness: new Witness(world, log) };
  }
}
