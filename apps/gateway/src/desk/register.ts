import { foldId } from '@payapay/kernel';
import type { Entry, Event, Idempotency, Position } from '@payapay/messages';
import type { KeyIndex, Member } from '@payapay/runtime';
import type { PlacedOrder, UsedNames } from '../rules/order-names';
import { type Answered, answersIn, type Reply } from './replies';

export interface FirstAnswer {
  digest: string;
  reply: Reply;
}

/** What has been learnt since a day end, and is not yet in the index. */
interface Page {
  orders: Map<string, PlacedOrder>;
  references: Set<string>;
  answers: Map<string, FirstAnswer>;
}

const emptyPage = (): Page => ({ orders: new Map(), references: new Set(), answers: new Map() });

const answerKey = (by: string, { key, index }: Idempotency): string => `${by}\n${key}\n${index}`;

const isIdempotent = (event: Event): boolean =>
  'idempotency' in (event.type === 'CommandRefused' ? event.command : event);

function itemsOf(pages: readonly Page[]): Map<string, string> {
  const items = new Map<string, string>();
  for (const { orders, references, answers } of pages) {
    for (const [key, { order, account }] of orders) items.set(`o${key}`, JSON.stringify([order, account]));
    for (const key of references) items.set(`r${key}`, '');
    for (const [key, answer] of answers) items.set(`a${key}`, JSON.stringify(answer));
  }
  return items;
}

/**
 * Order ids, bank references and first answers. They are never forgotten, so each day end moves them from memory to an
 * index, which the log can rebuild.
 */
export class Register implements Member, UsedNames {
  readonly name = 'register';
  private page = emptyPage();
  /** The page being filled comes last. */
  private pages = [this.page];
  private latest?: { round: readonly Entry[]; answered: Answered[] };

  constructor(private readonly index: KeyIndex) {}

  restore(): Promise<Position | undefined> {
    return Promise.resolve(this.index.position());
  }

  reset(): void {
    this.index.clear();
  }

  order(id: string): PlacedOrder | undefined {
    const key = foldId(id);
    for (const { orders } of this.pages) {
      const placed = orders.get(key);
      if (placed) return placed;
    }
    const stored = this.index.get(`o${key}`);
    if (stored === undefined) return undefined;
    const [order, account] = JSON.parse(stored) as [string, string];
    return { order, account };
  }

  hasReference(reference: string): boolean {
    const key = foldId(reference);
    return this.pages.some(({ references }) => references.has(key)) || this.index.get(`r${key}`) !== undefined;
  }

  firstAnswer(by: string, idempotency: Idempotency): FirstAnswer | undefined {
    const key = answerKey(by, idempotency);
    const recent = this.pages.find(({ answers }) => answers.has(key));
    if (recent) return recent.answers.get(key);
    const stored = this.index.get(`a${key}`);
    return stored === undefined ? undefined : (JSON.parse(stored) as FirstAnswer);
  }

  /** A round's replies, worked out once. */
  answersIn(round: readonly Entry[]): Answered[] {
    if (this.latest?.round !== round) this.latest = { round, answered: answersIn(round) };
    return this.latest.answered;
  }

  fold(event: Event): void {
    if (event.type === 'OrderAccepted') {
      this.page.orders.set(foldId(event.order), { order: event.order, account: event.account });
    } else if (event.type === 'Deposited' || event.type === 'Withdrawn' || event.type === 'CollateralPosted') {
      if (event.reference !== undefined) this.page.references.add(foldId(event.reference));
    }
  }

  endRound(round: readonly Entry[]): void {
    if (!round[0]?.events.some(isIdempotent)) return;
    for (const { command, reply } of this.answersIn(round)) {
      const { by, idempotency } = command;
      if (idempotency) this.page.answers.set(answerKey(by, idempotency), { digest: idempotency.digest, reply });
    }
  }

  checkpoint(): (position: Position) => Promise<void> {
    const next = emptyPage();
    this.page = next;
    this.pages.push(next);
    return (position) => {
      const full = this.pages.indexOf(next);
      this.index.add(itemsOf(this.pages.slice(0, full)), position);
      this.pages = this.pages.slice(full);
      return Promise.resolve();
    };
  }
}
