import { MemoryLog } from '@payapay/adapters/memory';
import type { Reply } from '@payapay/api';
import type { Submission } from '@payapay/apps/gateway';
import { endOfDay } from '@payapay/apps/payapay';
import { known } from '@payapay/kernel';
import { type StoredEntry, WRITERS } from '@payapay/messages';
import { Dice, randomMarket, submissionsOf, withGuarantee } from '../market';
import { Client } from './client';
import { Machine, type Site } from './machine';
import { type Tally, World } from './world';

export interface Outcome {
  /** The first guarantee that was broken. */
  failure?: Error;
  entries: number;
  lastHash?: string;
  tally: Tally;
}

/** What a run leaves: its log, and each request's answer with the length that the log then had. */
interface Run {
  entries: StoredEntry[];
  answers: { replies: string; logged: number }[];
}

const SERVICES = [...WRITERS, 'reports'];
const SHAPE = { days: 2, commandsPerDay: 12 };
/** One market in so many has collateral, a fund and a broker's default. */
const SEEDS_PER_DEFAULT = 3;
/** The days until every contract is settled cost as much as the trading, so most markets stop before them. */
const PERCENT_SETTLED = 15;
/** Simulated milliseconds without an answer, after which the market counts as stuck. */
const STUCK_MS = 120_000;
/** How long the market is watched after its last answer, for a late append or a stale request. */
const LINGER_MS = 400;

/** A random market, cut into requests of a few commands, each under its own idempotency key. */
function requestsOf(seed: number, dice: Dice): Submission[][] {
  const scenario = randomMarket(seed, SHAPE);
  const submissions = submissionsOf(seed % SEEDS_PER_DEFAULT === 0 ? withGuarantee(scenario, seed, 30) : scenario);
  if (!dice.chance(PERCENT_SETTLED)) submissions.splice(-1, 1, endOfDay(known(submissions.at(-2)?.at, 'a time')));
  const requests: Submission[][] = [];
  while (submissions.length > 0) {
    const key = `request-${requests.length + 1}`;
    const request = submissions.splice(0, dice.between(1, 4));
    requests.push(request.map((submission, index) => ({ ...submission, idempotency: { key, digest: key, index } })));
  }
  return requests;
}

/** The services of each process of a cluster, where some have a second copy. */
function clusterLayout(world: World): string[][] {
  const copied = SERVICES.filter((name) => world.dice.chance(name === 'gateway' ? 50 : 20));
  copied.forEach(() => world.count('second copy'));
  return [...SERVICES, ...copied].map((name) => [name]);
}

/** Checks each entry against the clean run's as it lands. */
class WatchedLog extends MemoryLog {
  constructor(
    private readonly world: World,
    private readonly clean: Run,
  ) {
    super();
  }

  override append(entries: readonly StoredEntry[]): Promise<void> {
    const before = this.entries.length;
    const outcome = super.append(entries);
    for (let index = before; index < this.entries.length; index++) {
      const [found, wanted] = [this.entries[index], this.clean.entries[index]];
      if (found?.hash === wanted?.hash) continue;
      this.world.fail(`Entry ${index + 1} is not the clean run's:\n${found?.text}\nin place of\n${wanted?.text}`);
    }
    return outcome;
  }
}

/** Runs the machines until every request is answered and, once the faults have ceased, all have the whole log. */
async function play(
  site: Site,
  layout: string[][],
  requests: Submission[][],
  onAnswer: (request: number, replies: Reply[]) => void,
): Promise<void> {
  const { world } = site;
  const { time } = world;
  const machines = layout.map((services) => new Machine(site, services));
  const gateways = machines.filter(({ services }) => services.includes('gateway'));
  let answeredAt = 0;
  const client = new Client(world, gateways, requests, (request, replies) => {
    answeredAt = time.now;
    onAnswer(request, replies);
  });
  const until = async (goal: () => boolean, what: () => string): Promise<void> => {
    await time.runUntil(() => goal() || world.failure !== undefined || time.now > answeredAt + STUCK_MS);
    if (!goal()) world.fail(`The market is stuck after entry ${site.log.entries.length}: ${what()}`);
  };
  for (const machine of machines) machine.start();
  client.insist();
  await until(
    () => client.done,
    () => `request ${client.answered + 1} has no answer`,
  );
  world.calm();
  let lingered = false;
  time.after(LINGER_MS, () => (lingered = true));
  await until(
    () => lingered && machines.every(({ caughtUp }) => caughtUp),
    () => `${machines.find(({ caughtUp }) => !caughtUp)?.services.join('+')} does not catch up`,
  );
}

async function cleanRun(world: World, requests: Submission[][], maxEntryLength: number | undefined): Promise<Run> {
  const log = new MemoryLog();
  const answers: Run['answers'] = [];
  await play({ world, log, maxEntryLength }, [SERVICES], requests, (request, replies) => {
    answers[request] ??= { replies: JSON.stringify(replies), logged: log.entries.length };
  });
  return { entries: log.entries, answers };
}

/**
 * Plays a random market twice on the real host, sequencer and services: once in one process with nothing going wrong, and
 * once under faults. The seed decides everything, so a failure can be replayed.
 */
export async function simulate(seed: number): Promise<Outcome> {
  const dice = new Dice(~seed);
  const requests = requestsOf(seed, dice);
  const maxEntryLength = dice.chance(50) ? dice.between(300, 1500) : undefined;
  const still = new World(dice);
  const clean = await cleanRun(still, requests, maxEntryLength);
  if (still.failure) {
    const failure = new Error(`Without any fault: ${still.failure.message}`, { cause: still.failure.cause });
    return { failure, entries: clean.entries.length, tally: {} };
  }

  const world = new World(dice);
  world.brew();
  const log = new WatchedLog(world, clean);
  const embedded = dice.chance(25);
  const site: Site = { world, log, maxEntryLength, listeners: embedded ? undefined : new Set() };
  await play(site, embedded ? [SERVICES] : clusterLayout(world), requests, (request, replies) => {
    const wanted = clean.answers[request];
    if (log.entries.length < (wanted?.logged ?? 0)) {
      world.fail(`Request ${request + 1} was acknowledged before the log had entry ${wanted?.logged}`);
    } else if (JSON.stringify(replies) !== wanted?.replies) {
      world.fail(`Request ${request + 1} was answered ${JSON.stringify(replies)} in place of ${wanted?.replies}`);
    }
  });
  const lastHash = log.entries.at(-1)?.hash;
  if (lastHash !== clean.entries.at(-1)?.hash) world.fail("The log does not end on the clean run's hash");
  return { failure: world.failure, entries: log.entries.length, lastHash, tally: world.tally };
}
