import { type BrokerId, foldId, type JalaliDate, type KeyName, timestampOf } from '@payapay/kernel';
import { type Caller, commandIn, type Entry, type Event, evolveBy, isPostingEvent } from '@payapay/messages';
import { emptyReference, referenceFolds } from '@payapay/reference';
import { type Origin, Origins } from '../log/origins';
import { type LogReader, NotInLog, turnsOf } from '../log/reading';
import { type DaySeal, sealOf } from '../log/seals';
import { accountFolds, type Accounts } from './accounts';
import { figureOf } from './figures';
import { Holdings } from './holdings';
import { marginFolds, type Margins } from './margins';
import type { Source } from './nodes';
import { post } from './postings';
import { priceFolds, type Prices } from './prices';
import { publish } from './publish';
import { settlementFolds } from './settlements';
import { termFolds } from './terms';
import { takeMove, tradeFolds } from './trades';
import type { Explained, Question } from './tree';

/** Which accounts and contracts will be asked about. Memory is spent on these alone. */
export type Watch = Pick<Accounts, 'watchesAccount'> & Pick<Prices, 'watchesSymbol'>;

type State = Accounts & Prices & Margins & { keys: Map<KeyName, Caller> };

const evolve = evolveBy<State>(
  referenceFolds,
  { KeyIssued: ({ keys }, { name, role, broker }) => keys.set(name, { name, role, broker }) },
  termFolds,
  priceFolds,
  marginFolds,
  accountFolds,
  tradeFolds,
  settlementFolds,
);

function sourceOf({ keys }: State, entry: Entry, index: number, origin: Origin): Source {
  const at = timestampOf(entry.at);
  const { by, line, reason } = commandIn(origin.event) ?? {};
  // A scenario's commands, and those of a market's first key, come from an operator whom no event introduces.
  const sender: Caller | undefined = by === undefined ? undefined : (keys.get(by) ?? { name: by, role: 'operator' });
  const cause = {
    type: origin.event.type,
    entry: origin.entry.number,
    at,
    by,
    role: sender?.role,
    approvedBy: origin.approvedBy,
    line,
    reason,
  };
  return {
    type: (entry.events[index] as Event).type,
    entry: entry.number,
    event: entry.first + index,
    at,
    cause,
    sender,
  };
}

/** Follows a log, and can explain the figures of a day end that it has come to. */
class Explainer {
  private readonly origins = new Origins();
  private inHand?: () => Source;
  private readonly state: State;

  constructor(watch: Watch) {
    const source = (): Source => (this.inHand as () => Source)();
    this.state = {
      ...watch,
      get source() {
        return source();
      },
      reference: emptyReference(),
      exercising: '',
      keys: new Map(),
      definitions: new Map(),
      contractNodes: new Map(),
      assetPrices: new Map(),
      actions: new Map(),
      prints: new Map(),
      noted: new Map(),
      fixed: new Map(),
      brackets: new Map(),
      additional: new Map(),
      margins: new Map(),
      accounts: new Map(),
      lots: new Holdings(),
      addOns: new Map(),
      storage: new Map(),
    };
  }

  follow(entry: Entry): void {
    const { state } = this;
    this.origins.of(entry).forEach((origin, index) => {
      const event = entry.events[index] as Event;
      this.inHand = () => sourceOf(state, entry, index, origin);
      evolve(state, event, entry.at);
      if (isPostingEvent(event)) post(state, event);
      state.lots.follow(event, (move) => {
        const watched = state.accounts.get(move.account);
        if (watched) takeMove(state, watched, event, move);
      });
    });
  }

  explain(question: Question, { number, hash }: DaySeal, broker?: BrokerId): Explained {
    const { state } = this;
    const seal = { number, hash };
    if (question.figure === 'price') {
      const [symbol, price] = find(state.fixed, question.symbol) ?? [];
      if (symbol !== undefined && price) return { ...question, symbol, seal, tree: publish(price, broker) };
      const why = find(state.contractNodes, question.symbol)
        ? 'was given no settlement price on'
        : 'had not been listed by';
      throw new NotInLog('symbol', `${question.symbol} ${why} ${question.date}`);
    }
    const [, watched] = find(state.accounts, question.account) ?? [];
    if (!watched || (broker !== undefined && watched.broker !== broker)) {
      throw new NotInLog('account', `There was no account ${question.account} at the day end of ${question.date}`);
    }
    return {
      ...question,
      account: watched.account,
      seal,
      tree: publish(figureOf(state, watched, question.figure), broker),
    };
  }
}

function find<Id extends string, Value>(byId: Map<Id, Value>, id: Id): [Id, Value] | undefined {
  const exact = byId.get(id);
  return exact ? [id, exact] : [...byId].find(([other]) => foldId(other) === foldId(id));
}

/** A day end that can be asked about until the next is taken. With a `broker`, the answer is what that broker may see. */
export interface ExplainedDay {
  date: JalaliDate;
  explain(question: Question, broker?: BrokerId): Explained;
}

export async function* dayEndsOf(log: LogReader, watch: Watch): AsyncGenerator<ExplainedDay> {
  const explainer = new Explainer(watch);
  for await (const turns of turnsOf(log)) {
    for (const entry of turns.flat()) {
      const seal = sealOf(entry);
      if (seal) yield { date: seal.date, explain: (question, broker) => explainer.explain(question, seal, broker) };
      explainer.follow(entry);
    }
  }
}

/** Reads the log up to the question's day end, and gives its figure as a tree of arithmetic. */
export async function explain(log: LogReader, question: Question, broker?: BrokerId): Promise<Explained> {
  const [account, symbol] =
    question.figure === 'price' ? [undefined, foldId(question.symbol)] : [foldId(question.account)];
  const watch: Watch = { watchesAccount: (id) => foldId(id) === account, watchesSymbol: (id) => foldId(id) === symbol };
  const near: { before?: string; after?: string } = {};
  for await (const day of dayEndsOf(log, watch)) {
    if (day.date === question.date) return day.explain(question, broker);
    near[day.date < question.date ? 'before' : 'after'] = day.date;
    if (near.after) break;
  }
  const nearest = Object.entries(near).map(([side, date]) => `; the one ${side} is that of ${date}`);
  throw new NotInLog('date', `The log has no day end on ${question.date}${nearest.join('')}`);
}
