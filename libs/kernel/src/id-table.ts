/** A member of one `IdTable`. `number` is its place there, which only the table sets, and gives again once it has left. */
export interface Numbered {
  readonly id: string;
  number: number;
}

/** Chains of the numbers whose ids have the same low bits in their hashes. */
interface Index {
  firsts: Int32Array;
  /** Two for each number: its id's hash, and the next number in its chain. */
  links: Int32Array;
}

/** Snapshots skip symbols, so a restored table makes its index again when it is first used. */
const INDEX = Symbol('index');

/**
 * Things by their ids, where many come and go. A `Map` reads other keys' texts to add one, and all of them whenever it
 * clears out the deleted; this reads no text but that of the member that it finds.
 */
export interface IdTable<T extends Numbered> {
  byNumber: (T | undefined)[];
  freeNumbers: number[];
  size: number;
  [INDEX]?: Index;
}

export const NO_NUMBER = -1;
const LEAST_CAPACITY = 64;

/** Differs by process, so that nobody can choose ids that share a chain. No answer and no snapshot depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(id: string): number {
  let hash = SEED;
  for (let at = 0; at < id.length; at++) {
    hash = Math.imul(hash ^ id.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

const emptyIndex = (capacity: number): Index => ({
  firsts: new Int32Array(capacity).fill(NO_NUMBER),
  links: new Int32Array(2 * capacity),
});

function link({ firsts, links }: Index, number: number, hash: number): void {
  const chain = hash & (firsts.length - 1);
  links[2 * number] = hash;
  links[2 * number + 1] = firsts[chain] as number;
  firsts[chain] = number;
}

function unlink({ firsts, links }: Index, number: number): void {
  const chain = (links[2 * number] as number) & (firsts.length - 1);
  const next = links[2 * number + 1] as number;
  let before = firsts[chain] as number;
  if (before === number) firsts[chain] = next;
  else {
    while (links[2 * before + 1] !== number) before = links[2 * before + 1] as number;
    links[2 * before + 1] = next;
  }
}

/** Makes an index with room for more numbers, from the hashes of the old one if there is one. */
function reindex<T extends Numbered>(table: IdTable<T>): Index {
  const { byNumber, [INDEX]: old } = table;
  let capacity = LEAST_CAPACITY;
  while (capacity <= 2 * byNumber.length) capacity *= 2;
  const index = emptyIndex(capacity);
  for (let number = 0; number < byNumber.length; number++) {
    const member = byNumber[number];
    if (member) link(index, number, old ? (old.links[2 * number] as number) : hashOf(member.id));
  }
  table[INDEX] = index;
  return index;
}

export const emptyIdTable = <T extends Numbered>(): IdTable<T> => ({
  byNumber: [],
  freeNumbers: [],
  size: 0,
  [INDEX]: undefined,
});

export function findIn<T extends Numbered>(table: IdTable<T>, id: T['id']): T | undefined {
  const { firsts, links } = table[INDEX] ?? reindex(table);
  const hash = hashOf(id);
  for (let n = firsts[hash & (firsts.length - 1)] as number; n !== NO_NUMBER; n = links[2 * n + 1] as number) {
    if (links[2 * n] === hash && table.byNumber[n]?.id === id) return table.byNumber[n];
  }
  return undefined;
}

/** Numbers a member, whose id no other may have. */
export function addToTable<T extends Numbered>(table: IdTable<T>, member: T): void {
  const number = table.freeNumbers.pop() ?? table.byNumber.length;
  const index = table[INDEX];
  link(index && number < index.firsts.length ? index : reindex(table), number, hashOf(member.id));
  member.number = number;
  table.byNumber[number] = member;
  table.size += 1;
}

export function removeFromTable<T extends Numbered>(table: IdTable<T>, { number }: T): void {
  unlink(table[INDEX] ?? reindex(table), number);
  table.byNumber[number] = undefined;
  table.freeNumbers.push(number);
  table.size -= 1;
}
