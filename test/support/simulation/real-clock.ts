import { MemoryLog } from '@payapay/adapters/memory';
import type { Reply } from '@payapay/api';
import { DECIDING_SERVICES } from '@payapay/apps/payapay';
import { recompute, verify } from '@payapay/audit';
import { commandIn, type RecordedCommand } from '@payapay/messages';
import { decodeEntry } from '@payapay/runtime';
import { TestMarket } from '../market';
import { faultySite, play } from './play';
import { type Request, requestsOf, Script } from './script';
import type { World } from './world';

/** A real clock asks each broker for collateral (S1) that a random market's brokers do not have. */
const NO_COLLATERAL = { at: '1402/01/20 07:00', type: 'ConfigureGuarantee', minimum: 0, share: '0', reason: 'A drill' };

/** Spreads the requests over some senders, each of which has its own place in the gateway's queue. */
const fromSenders = (requests: Request[], senders: number): Request[] =>
  requests.map((request, number) =>
    request.map((each) => ({ ...each, caller: { ...each.caller, name: `client-${number % senders}` } })),
  );

/** Every command is in the log once, in the entry that its reply names, and the market has guarded itself once. */
function checkCommands(world: World, log: MemoryLog, requests: Request[], answers: Reply[][]): void {
  const entries = log.entries.map(decodeEntry).map(({ events }) => events.flatMap((event) => commandIn(event) ?? []));
  const entriesWith = (isIt: (command: RecordedCommand) => boolean): number[] =>
    entries.flatMap((commands, index) => commands.filter(isIt).map(() => index + 1));
  for (const [number, request] of requests.entries()) {
    for (const [index, { idempotency: sent }] of request.entries()) {
      const found = entriesWith(
        ({ idempotency }) => idempotency?.key === sent?.key && idempotency?.index === index,
      ).join();
      const named = answers[number]?.[index]?.entry;
      if (found !== `${named}`)
        world.fail(`A command of request ${number + 1} is in entries [${found}], not in ${named}`);
    }
  }
  for (const guard of ['ConfigureGuarantee', 'ConfigureProtections']) {
    const { length } = entriesWith(({ type, by }) => type === guard && by === '(market)');
    if (length !== 1) world.fail(`The market sent ${guard} ${length} times`);
  }
  const isShared = (commands: RecordedCommand[]): boolean => new Set(commands.map(({ by }) => by)).size > 1;
  if (entries.some(isShared)) world.count('round shared by clients');
}

/** The log keeps the invariants and follows from the rules, and a gateway that has nothing but the log repeats each answer. */
async function checkLog(world: World, log: MemoryLog, script: Script, answers: Reply[][]): Promise<void> {
  const rules = DECIDING_SERVICES.map((service) => service.rules);
  const fault = (await verify(log)).fault ?? (await recompute(log, rules)).first;
  if (fault) world.fail(`The audit fails at entry ${fault.entry}: ${fault.message}`);
  const rebuilt = await TestMarket.start({
    log: new MemoryLog([...log.entries]),
    clock: 'real',
    wallClock: () => script.time,
  });
  for (const [number, request] of script.requests.entries()) {
    const [given, repeated] = [answers[number], await rebuilt.sequencer.submit(request)].map((each) =>
      JSON.stringify(each),
    );
    if (given !== repeated) world.fail(`Request ${number + 1} was answered ${given}, and the log gives ${repeated}`);
  }
  await rebuilt.stop();
}

/**
 * Plays a market under faults, with several clients at once. The faults then decide which commands share a round, so no
 * clean run could be compared with it: it is checked against its own log.
 */
export async function playOnRealClock(seed: number, world: World, maxEntryLength?: number): Promise<MemoryLog> {
  world.count('real clock');
  const clients = world.dice.between(2, 5);
  const requests = fromSenders(requestsOf(seed, world.dice, [NO_COLLATERAL]), clients);
  const setUp = requests.filter(([first]) => first?.at === requests[0]?.[0]?.at).length;
  const [script, log] = [new Script(requests, setUp), new MemoryLog()];
  const answers: Reply[][] = [];
  const onAnswer = (request: number, replies: Reply[]): void => {
    const first = (answers[request] ??= replies);
    if (replies.some(({ entry }) => entry > log.entries.length)) {
      world.fail(`Request ${request + 1} was acknowledged before the log had it`);
    } else if (JSON.stringify(replies) !== JSON.stringify(first)) {
      world.fail(`Request ${request + 1} was answered ${JSON.stringify(first)}, and then ${JSON.stringify(replies)}`);
    }
  };
  await play(faultySite({ world, log, maxEntryLength, wallClock: () => script.time }), script, onAnswer, clients);
  if (world.failure) return log;
  checkCommands(world, log, requests, answers);
  await checkLog(world, log, script, answers);
  return log;
}
