import type { Entry } from '@payapay/messages';
import type { Acknowledged } from '../cluster';

/** The entries in which each command that came with an idempotency key stands, by that key and its index. */
function placesIn(entries: readonly Entry[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const { number, events } of entries) {
    for (const event of events) {
      const command = event.type === 'CommandRefused' ? event.command : event;
      if (!('idempotency' in command) || !command.idempotency) continue;
      const name = `${command.idempotency.key}[${command.idempotency.index}]`;
      places.set(name, [...(places.get(name) ?? []), number]);
    }
  }
  return places;
}

/** What is wrong, unless the log holds each acknowledged command once, at the entry that its reply named, and no other. */
export function checkCommands(
  entries: readonly Entry[],
  acknowledged: readonly Pick<Acknowledged, 'key' | 'replies'>[],
): string[] {
  const places = placesIn(entries);
  const told = new Map<string, number | undefined>(
    acknowledged.flatMap(({ key, replies }) => replies.map(({ entry }, index) => [`${key}[${index}]`, entry] as const)),
  );
  return [...new Set([...told.keys(), ...places.keys()])].flatMap((name) => {
    const [found, entry] = [places.get(name) ?? [], told.get(name)];
    if (!told.has(name)) return `${name} is in the log, and was never acknowledged`;
    if (found.length === 0) return `${name} is lost: it was acknowledged at entry ${entry}`;
    if (found.length > 1) return `${name} is doubled: it is in entries ${found.join(' and ')}`;
    return found[0] === entry ? [] : `${name} is in entry ${found[0]}, but was acknowledged at ${entry}`;
  });
}

export const seqOf = (message: string): number => (JSON.parse(message) as { seq: number }).seq;

/** What is wrong, unless a reader who drops repeats gets messages 1 to `last` in order, and no repeat has changed. */
export function checkTopic(topic: string, messages: readonly string[], last: number): string[] {
  const findings: string[] = [];
  const seen = new Map<number, string>();
  let reached = 0;
  for (const message of messages) {
    const seq = seqOf(message);
    if (seq > reached + 1) findings.push(`${topic} has a gap: message ${seq} follows ${reached}`);
    if ((seen.get(seq) ?? message) !== message) findings.push(`${topic} has two different messages ${seq}`);
    seen.set(seq, message);
    reached = Math.max(reached, seq);
  }
  return reached === last ? findings : [...findings, `${topic} ends at message ${reached}, and not at ${last}`];
}
