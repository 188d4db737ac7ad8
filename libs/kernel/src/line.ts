import { appended } from './collections';

/** A member of at most one `Line` at a time. `place` is its index there, which only the line sets. */
export interface Queued {
  place: number;
}

/**
 * A first-in, first-out queue from which any member can be removed without a search. It is an array with gaps rather
 * than a linked list, so that a snapshot of a long one needs no deep recursion.
 */
export interface Line<T extends Queued> {
  places: (T | undefined)[];
  /** The index of the first member. */
  front: number;
  size: number;
}

/** The array is compacted once gaps outnumber members by more than this, so removal takes constant time on average. */
const GAPS_TOLERATED = 32;

export const emptyLine = <T extends Queued>(): Line<T> => ({ places: [], front: 0, size: 0 });

export const firstIn = <T extends Queued>(line: Line<T>): T | undefined => line.places[line.front];

export function join<T extends Queued>(line: Line<T>, member: T): void {
  member.place = line.places.length;
  line.places = appended(line.places, member);
  line.size += 1;
}

export function leave<T extends Queued>(line: Line<T>, member: T): void {
  const { places } = line;
  places[member.place] = undefined;
  line.size -= 1;
  if (places.length > 2 * line.size + GAPS_TOLERATED) closeGaps(line);
  else while (line.front < places.length && places[line.front] === undefined) line.front += 1;
}

function closeGaps<T extends Queued>(line: Line<T>): void {
  const members = membersOf(line);
  members.forEach((member, place) => (member.place = place));
  line.places = members;
  line.front = 0;
}

export const membersOf = <T extends Queued>(line: Line<T>): T[] => line.places.filter((member) => member !== undefined);

/** The next member after this one, if any. */
export function behind<T extends Queued>({ places }: Line<T>, member: T): T | undefined {
  for (let place = member.place + 1; place < places.length; place++) if (places[place]) return places[place];
  return undefined;
}

/** The one just ahead of a member; without a member, the last in line. */
export function aheadOf<T extends Queued>({ places, front }: Line<T>, member: T | undefined): T | undefined {
  for (let place = (member?.place ?? places.length) - 1; place >= front; place--) {
    if (places[place]) return places[place];
  }
  return undefined;
}
