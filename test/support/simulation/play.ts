import { WRITERS } from '@payapay/messages';
import { Client, type OnAnswer } from './client';
import { Machine, type Site } from './machine';
import type { Script } from './script';
import type { World } from './world';

const SERVICES = [...WRITERS, 'reports'];
/** Simulated milliseconds without an answer, after which the market counts as stuck. */
const STUCK_MS = 120_000;
/** How long the market is watched after its last answer, for a late append or a stale request. */
const LINGER_MS = 400;

/** The services of each process of a cluster, where some have a second copy. */
function clusterLayout(world: World): string[][] {
  const copied = SERVICES.filter((name) => world.dice.chance(name === 'gateway' ? 50 : 20));
  copied.forEach(() => world.count('second copy'));
  return [...SERVICES, ...copied].map((name) => [name]);
}

/** Runs the machines until every request is answered and, once the faults have ceased, all have the whole log. */
export async function play(site: Site, script: Script, onAnswer: OnAnswer, clients = 1): Promise<void> {
  const { world } = site;
  const { time } = world;
  const machines = (site.listeners ? clusterLayout(world) : [SERVICES]).map((services) => new Machine(site, services));
  const gateways = machines.filter(({ services }) => services.includes('gateway'));
  let answeredAt = 0;
  const note: OnAnswer = (request, replies) => {
    answeredAt = time.now;
    onAnswer(request, replies);
  };
  const until = async (goal: () => boolean, what: () => string): Promise<void> => {
    await time.runUntil(() => goal() || world.failure !== undefined || time.now > answeredAt + STUCK_MS);
    if (!goal()) world.fail(`The market is stuck after entry ${site.log.entries.length}: ${what()}`);
  };
  for (const machine of machines) machine.start();
  for (let started = 0; started < clients; started++) new Client(world, gateways, script, note).insist();
  await until(
    () => script.done,
    () => `only ${script.answered} of ${script.requests.length} requests have an answer`,
  );
  world.calm();
  let lingered = false;
  time.after(LINGER_MS, () => (lingered = true));
  await until(
    () => lingered && machines.every(({ caughtUp }) => caughtUp),
    () => `${machines.find(({ caughtUp }) => !caughtUp)?.services.join('+')} does not catch up`,
  );
}

/** Turns on the faults, and lays the market out: one run in four is embedded, and the others are clusters. */
export function faultySite(site: Site): Site {
  site.world.brew();
  return site.world.dice.chance(25) ? site : { ...site, listeners: new Set() };
}
