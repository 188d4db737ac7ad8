import type { Reply } from '@payapay/api';
import {
  type BankReference,
  foldId,
  type JalaliDate,
  type KeyName,
  type TradeId,
  type VenueTradeId,
} from '@payapay/kernel';
import {
  commandIn,
  type Entry,
  type Event,
  type Idempotency,
  isBankEntry,
  type Position,
  toJson,
  type Wire,
} from '@payapay/messages';
import { asError, type KeyIndex, type Member } from '@payapay/runtime';
import { assetReferenceIn } from '../rules/asset-references';
import { sumIn, type UsedReference } from '../rules/bank-entries';
import type { PlacedOrder, UsedNames } from '../rules/order-names';
import { type Answered, answersIn } from './replies';
import { Unavailable } from './submission';

/** An API key that has sent a request under some idempotency key, and the digest of that request. */
export interface KeyUse {
  by: KeyName;
  digest: string;
}

/** A page that holds this many items goes to the index. Writing it holds the next round up for some milliseconds. */
const FULL_PAGE = 512;
/** A new name is looked for in each page that waits for the disk. So beyond this many, each is twice as large. */
const USUAL_PAGES = 3;

/** What has been learnt since the last checkpoint, and is not yet in the index. */
interface Page {
  orders: Map<string, PlacedOrder>;
  references: Map<string, UsedReference>;
  venueTrades: Map<string, TradeId>;
  assetReferences: Set<string>;
  answers: Map<string, Reply>;
  /** By holder and idempotency key. A later page has all that an earlier one does. */
  uses: Map<string, readonly KeyUse[]>;
}

const emptyPage = (): Page => ({
  orders: new Map(),
  references: new Map(),
  venueTrades: new Map(),
  assetReferences: new Set(),
  answers: new Map(),
  uses: new Map(),
});

const answerKey = (by: string, { key, index }: Idempotency): string => `${by}\n${key}\n${index}`;

const isIdempotent = (event: Event): boolean => commandIn(event)?.idempotency !== undefined;

/** The index's key for the date of the last day end before its position. */
const LAST_DAY_END = 'd';
/** And for how many times accounts had moved by then. An index without it is from before any did. */
const MOVES = 'm';

function itemsOf(pages: readonly Page[]): Map<string, string> {
  const items = new Map<string, string>();
  for (const { orders, references, venueTrades, assetReferences, answers, uses } of pages) {
    for (const [key, { order, account, moves }] of orders) {
      items.set(`o${key}`, JSON.stringify(moves ? [order, account, moves] : [order, account]));
    }
    for (const [key, entry] of references) items.set(`r${key}`, toJson(entry));
    for (const [key, trade] of venueTrades) items.set(`v${key}`, trade);
    for (const key of assetReferences) items.set(`u${key}`, 'used');
    for (const [key, answer] of answers) items.set(`a${key}`, JSON.stringify(answer));
    for (const [key, all] of uses) items.set(`k${key}`, JSON.stringify(all));
  }
  return items;
}

/**
 * Order ids, the references of money and of units, venues' trade ids and first answers. They are never forgotten, so they move from
 * memory, a page at a time, to an index, which the log can rebuild.
 */
export class Register implements Member, UsedNames {
  readonly name = 'register';
  private page = emptyPage();
  /** The page being filled comes last. */
  private pages = [this.page];
  private lastDayEnd?: JalaliDate;
  private moves = 0;
  private latest?: { round: readonly Entry[]; answered: Answered[] };

  constructor(
    private readonly index: KeyIndex,
    /** Whose set of idempotency keys an API key uses. */
    private readonly holderOf: (by: KeyName) => string,
    private readonly onUnreadable: (error: Error) => void,
  ) {}

  get full(): boolean {
    const { orders, references, venueTrades, assetReferences, answers } = this.page;
    const size = orders.size + references.size + venueTrades.size + assetReferences.size + answers.size;
    return size >= FULL_PAGE * 2 ** Math.max(0, this.pages.length - USUAL_PAGES);
  }

  restore(): Promise<Position | undefined> {
    this.lastDayEnd = this.index.get(LAST_DAY_END);
    this.moves = Number(this.index.get(MOVES) ?? 0);
    return Promise.resolve(this.index.position());
  }

  reset(): void {
    this.lastDayEnd = undefined;
    this.moves = 0;
    this.index.clear();
  }

  order(id: string): PlacedOrder | undefined {
    const key = foldId(id);
    for (const { orders } of this.pages) {
      const placed = orders.get(key);
      if (placed) return placed;
    }
    const stored = this.lookUp(`o${key}`);
    if (stored === undefined) return undefined;
    const [order, account, moves = 0] = JSON.parse(stored) as [string, string, number?];
    return { order, account, moves };
  }

  reference(reference: BankReference): UsedReference | undefined {
    const key = foldId(reference);
    const recent = this.pages.findLast(({ references }) => references.has(key));
    if (recent) return recent.references.get(key);
    const stored = this.lookUp(`r${key}`);
    if (stored === undefined) return undefined;
    const entry = JSON.parse(stored) as Wire<UsedReference>;
    return { ...entry, amount: BigInt(entry.amount) };
  }

  venueTrade(id: VenueTradeId): TradeId | undefined {
    const key = foldId(id);
    const recent = this.pages.find(({ venueTrades }) => venueTrades.has(key));
    return recent ? recent.venueTrades.get(key) : this.lookUp(`v${key}`);
  }

  assetReference(key: string): boolean {
    return this.pages.some(({ assetReferences }) => assetReferences.has(key)) || this.lookUp(`u${key}`) !== undefined;
  }

  firstAnswer(by: string, idempotency: Idempotency): Reply | undefined {
    const key = answerKey(by, idempotency);
    const recent = this.pages.find(({ answers }) => answers.has(key));
    if (recent) return recent.answers.get(key);
    const stored = this.lookUp(`a${key}`);
    return stored === undefined ? undefined : (JSON.parse(stored) as Reply);
  }

  /** Who has used an idempotency key, among the API keys that share a set with this one. */
  usesOf(by: KeyName, idempotencyKey: string): readonly KeyUse[] {
    const key = this.useKey(by, idempotencyKey);
    const recent = this.pages.findLast(({ uses }) => uses.has(key))?.uses.get(key);
    return recent ?? (JSON.parse(this.lookUp(`k${key}`) ?? '[]') as KeyUse[]);
  }

  /** A round's replies, worked out once. */
  answersIn(round: readonly Entry[]): Answered[] {
    if (this.latest?.round !== round) this.latest = { round, answered: answersIn(round) };
    return this.latest.answered;
  }

  fold(event: Event): void {
    const { orders, references, venueTrades } = this.page;
    if (event.type === 'OrderAccepted') {
      orders.set(foldId(event.order), { order: event.order, account: event.account, moves: this.moves });
    } else if (event.type === 'AccountMoved') {
      this.moves += 1;
    } else if (event.type === 'Traded') {
      if (event.venueTrade !== undefined) venueTrades.set(foldId(event.venueTrade), event.trade);
    } else if (event.type === 'AssetDeposited' || event.type === 'AssetWithdrawn') {
      const key = assetReferenceIn(event);
      if (key !== undefined) this.page.assetReferences.add(key);
    } else if (event.type === 'EntryReversed') {
      const { type, ...entry } = event;
      const mistakes = [...(this.reference(entry.reference)?.mistakes ?? []), sumIn(entry)];
      references.set(foldId(entry.reference), { ...entry, reversed: true, mistakes });
    } else if (event.type === 'PaymentConfirmed') {
      const { type, date, ...entry } = event;
      references.set(foldId(entry.reference), { ...entry, mistakes: this.reference(entry.reference)?.mistakes });
    } else if (event.type === 'DayEnded') {
      this.lastDayEnd = event.date;
    } else if (isBankEntry(event)) {
      const { type: kind, reference, ...sum } = event;
      if (reference === undefined) return;
      const { mistakes } = this.reference(reference) ?? {};
      references.set(foldId(reference), { reference, kind, ...sum, afterDayEnd: this.lastDayEnd, mistakes });
    }
  }

  endRound(round: readonly Entry[]): void {
    if (!round[0]?.events.some(isIdempotent)) return;
    for (const { command, reply } of this.answersIn(round)) {
      const { by, idempotency } = command;
      if (!idempotency) continue;
      this.page.answers.set(answerKey(by, idempotency), reply);
      const { key, digest } = idempotency;
      const uses = this.usesOf(by, key);
      if (!uses.some((use) => use.by === by)) this.page.uses.set(this.useKey(by, key), [...uses, { by, digest }]);
    }
  }

  checkpoint(): (position: Position) => Promise<void> {
    const { lastDayEnd, moves } = this;
    const next = emptyPage();
    this.page = next;
    this.pages.push(next);
    return (position) => {
      const full = this.pages.indexOf(next);
      const items = itemsOf(this.pages.slice(0, full));
      if (lastDayEnd !== undefined) items.set(LAST_DAY_END, lastDayEnd);
      if (moves > 0) items.set(MOVES, String(moves));
      this.index.add(items, position);
      this.pages = this.pages.slice(full);
      return Promise.resolve();
    };
  }

  private useKey(by: KeyName, idempotencyKey: string): string {
    return `${this.holderOf(by)}\n${idempotencyKey}`;
  }

  /** Without the index a used name would pass for new, so nothing more may be decided. */
  private lookUp(key: string): string | undefined {
    try {
      return this.index.get(key);
    } catch (error) {
      this.onUnreadable(asError(error));
      throw new Unavailable(`Nothing was done: ${asError(error).message}`);
    }
  }
}
