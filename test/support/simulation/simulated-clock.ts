import { MemoryLog } from '@payapay/adapters/memory';
import type { StoredEntry } from '@payapay/messages';
import { faultySite, play } from './play';
import { type Request, requestsOf, Script } from './script';
import { World } from './world';

/** What a run leaves: its log, and each request's answer with the length that the log then had. */
interface Run {
  entries: StoredEntry[];
  answers: { replies: string; logged: number }[];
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

async function cleanRun(world: World, requests: Request[], maxEntryLength: number | undefined): Promise<Run> {
  const log = new MemoryLog();
  const answers: Run['answers'] = [];
  await play({ world, log, maxEntryLength }, new Script(requests), (request, replies) => {
    answers[request] ??= { replies: JSON.stringify(replies), logged: log.entries.length };
  });
  return { entries: log.entries, answers };
}

/** Plays a market twice: once in one process with nothing going wrong, and once under faults, which must change nothing. */
export async function playOnSimulatedClock(seed: number, world: World, maxEntryLength?: number): Promise<MemoryLog> {
  const requests = requestsOf(seed, world.dice);
  const still = new World(world.dice);
  const clean = await cleanRun(still, requests, maxEntryLength);
  const log = new WatchedLog(world, clean);
  if (still.failure) {
    world.fail(`Without any fault: ${still.failure.message}`, still.failure.cause);
    return log;
  }

  await play(faultySite({ world, log, maxEntryLength }), new Script(requests), (request, replies) => {
    const wanted = clean.answers[request];
    if (log.entries.length < (wanted?.logged ?? 0)) {
      world.fail(`Request ${request + 1} was acknowledged before the log had entry ${wanted?.logged}`);
    } else if (JSON.stringify(replies) !== wanted?.replies) {
      world.fail(`Request ${request + 1} was answered ${JSON.stringify(replies)} in place of ${wanted?.replies}`);
    }
  });
  if (log.entries.at(-1)?.hash !== clean.entries.at(-1)?.hash)
    world.fail("The log does not end on the clean run's hash");
  return log;
}
