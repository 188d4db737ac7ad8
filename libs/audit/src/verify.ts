import { min, timestampOf } from '@payapay/kernel';
import { type Entry, logPosition, type Position } from '@payapay/messages';
import { asError, BEGINNING, DamagedLog, decodeNext } from '@payapay/runtime';
import {
  about,
  integer,
  object,
  oneOf,
  optional,
  rials,
  string,
  timestamp,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { type Breach, Invariants } from './invariants';
import type { LogReader } from './log/reading';
import { daySeal, sealOf } from './log/seals';

const faultView = object({
  entry: integer,
  check: oneOf('chain', 'G5', 'S6', 'F6', 'F7', 'seal'),
  message: string,
  messageFa: optional(string, 'The `message` in Persian.'),
});
export type Fault = ValueOf<typeof faultView>;

/** What was found sound, up to the first fault if there is one. */
export const VERIFICATION = {
  last: logPosition,
  at: optional(timestamp),
  events: integer,
  dayEnds: integer,
  lastSeal: optional(daySeal),
  sealsHeld: about(integer, 'How many of the given seals hold.'),
  overdrawn: optional(
    object({ entry: integer, edition: integer, by: about(string, 'The type of the event.'), lowest: rials }),
    'Where the bank first went below 0 without a fault, as by a withdrawal in edition 1 or by a reversal (S6).',
  ),
  fault: optional(faultView),
};
export type Verification = ValuesOf<typeof VERIFICATION>;

/** What the hashes cannot show: whoever rewrites a chain must keep these too. */
function checkForm(entry: Entry, before: Entry | undefined): void {
  const { number, first, events, causes, at } = entry;
  const expected = before ? before.first + before.events.length : 1;
  if (first !== expected) throw new DamagedLog(number, `its events start at number ${first}, not ${expected}`);
  if (!(at >= (before?.at ?? -Infinity))) throw new DamagedLog(number, 'its time is before that of the entry before');
  const caused = Array.isArray(causes) && causes.length === events.length;
  if (!caused || !causes.every((cause, index) => cause >= 0 && cause < first + index)) {
    throw new DamagedLog(number, 'its causes do not name an earlier event for each of its own');
  }
}

/** Holds each entry to the invariants, and notes how low the bank goes. */
class Recount {
  overdrawn: Verification['overdrawn'];
  private readonly invariants = new Invariants();
  /** The highest so far, so that no entry can claim an old edition to escape a later one's rule. */
  private edition = 0;

  faultIn(entry: Entry): Fault | undefined {
    const breach = this.breachIn(entry);
    if (!breach) return undefined;
    const { rule, message } = breach;
    return { entry: entry.number, check: rule, message: `${rule} is broken at entry ${entry.number}: ${message}` };
  }

  private breachIn({ number, events, edition, waiting }: Entry): Breach | undefined {
    this.edition = Math.max(this.edition, edition);
    for (const event of events) {
      let breach: Breach | undefined;
      try {
        breach = this.invariants.breachIn(event, this.edition);
      } catch (error) {
        throw new DamagedLog(number, `its ${event.type} cannot be read (${asError(error).message})`);
      }
      if (breach) return breach;
      const { bank } = this.invariants;
      if (bank >= 0n) continue;
      this.overdrawn ??= { entry: number, edition: this.edition, by: event.type, lowest: bank };
      this.overdrawn.lowest = min(this.overdrawn.lowest, bank);
    }
    return waiting?.length === 0 ? this.invariants.endRound() : undefined;
  }
}

function brokenSeal({ number, hash }: Position, seal: Position, soundTo: number): Fault {
  const message =
    `Entry ${number} has the hash ${hash}, and the seal says ${seal.hash}: the log was rewritten ` +
    `somewhere in entries ${soundTo + 1} to ${number}, or the seal is another market's`;
  return { entry: number, check: 'seal', message };
}

function cutTail(last: Position, seal: Position): Fault {
  const entry = last.number + 1;
  const message = `Entry ${entry} is missing: the log ends at entry ${last.number}, and a seal names entry ${seal.number}`;
  return { entry, check: 'seal', message };
}

/** Checks the hash chain, the invariants (G5, S6, F6, F7), and that the log holds each seal. It stops at the first fault. */
export async function verify(log: LogReader, seals: readonly Position[] = []): Promise<Verification> {
  const found: Verification = { last: BEGINNING, events: 0, dayEnds: 0, sealsHeld: 0 };
  const ahead = seals.toSorted((a, b) => a.number - b.number);
  const recount = new Recount();
  let before: Entry | undefined;

  function faultIn(entry: Entry): Fault | undefined {
    checkForm(entry, before);
    for (let seal = ahead[found.sealsHeld]; seal?.number === entry.number; seal = ahead[++found.sealsHeld]) {
      const soundTo = ahead.findLast(({ number }) => number < entry.number)?.number ?? 0;
      if (seal.hash !== entry.hash) return brokenSeal(entry, seal, soundTo);
    }
    return recount.faultIn(entry);
  }

  async function firstFault(): Promise<Fault | undefined> {
    for await (const batch of log.read(1)) {
      for (const stored of batch) {
        const entry = decodeNext(before ?? BEGINNING, stored);
        const fault = faultIn(entry);
        if (fault) return fault;
        const seal = sealOf(entry);
        if (seal) [found.lastSeal, found.dayEnds] = [seal, found.dayEnds + 1];
        found.events += entry.events.length;
        before = entry;
      }
    }
    const beyond = ahead[found.sealsHeld];
    return beyond && cutTail(before ?? BEGINNING, beyond);
  }

  const fault = await firstFault().catch((error: unknown): Fault => {
    if (error instanceof DamagedLog) return { entry: error.entry, check: 'chain', message: error.message };
    throw error;
  });
  const last = before ? { number: before.number, hash: before.hash } : BEGINNING;
  return { ...found, last, at: before && timestampOf(before.at), overdrawn: recount.overdrawn, fault };
}
