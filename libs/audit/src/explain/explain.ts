import {
  type BrokerId,
  dateOf,
  foldId,
  invariant,
  type JalaliDate,
  type KeyName,
  known,
  timestampOf,
} from '@payapay/kernel';
import { type Caller, commandIn, type Entry, type Event, evolveBy, isPostingEvent } from '@payapay/messages';
import { emptyReference, referenceFolds } from '@payapay/reference';
import { type Origin, Origins } from '../log/origins';
import { type LogReader, NotInLog, turnsOf } from '../log/reading';
import { type DaySeal, sealOf } from '../log/seals';
import { accountFolds, type Accounts, type WatchedAccount } from './accounts';
import { brokerFolds, type Brokers, postToBrokers, startingTerms } from './brokers';
import { brokerFigureOf } from './collateral';
import { AccountCorrections, type Corrections, PriceCorrections } from './corrections';
import { dueFolds } from './dues';
import { type AccountFigure, isBrokerFigure, type Subject, subjectOf } from './figure-names';
import { figureOf } from './figures';
import { Holdings } from './holdings';
import { dayPriceFolds, type DayPrices, IntradayCalls } from './intraday-calls';
import { lossFolds } from './losses';
import { marginFolds, type Margins } from './margins';
import { moveFolds } from './moves';
import type { Node, Source } from './nodes';
import { portfolioFolds } from './portfolios';
import { positionOf } from './positions';
import { post } from './postings';
import { priceFolds, type Prices } from './prices';
import { publish } from './publish';
import { idIn, questionOf } from './questions';
import { settlementFolds } from './settlements';
import { termFolds } from './terms';
import { takeMove, tradeFolds } from './trades';
import type { Explained, Question } from './tree';

/** Which accounts and contracts will be asked about, and whether any broker will. Memory is spent on these alone. */
export type Watch = Pick<Accounts, 'watchesAccount'> & Pick<Prices, 'watchesSymbol'> & { watchesBrokers?: boolean };

type State = Watch & Accounts & Prices & Margins & DayPrices & Brokers & { keys: Map<KeyName, Caller> };

const evolve = evolveBy<State>(
  referenceFolds,
  { KeyIssued: ({ keys }, { name, role, broker }) => keys.set(name, { name, role, broker }) },
  termFolds,
  priceFolds,
  marginFolds,
  accountFolds,
  tradeFolds,
  settlementFolds,
  moveFolds,
  portfolioFolds,
);
const evolveDayPrices = evolveBy<State>(dayPriceFolds);
const evolveBrokers = evolveBy<State>(brokerFolds, dueFolds, lossFolds);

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
  const event = entry.events[index] as Event;
  return {
    type: event.type,
    ofAccount: 'account' in event,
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
  /** Of the last day end's figures, until the next day end judges the accounts. */
  private corrections: Corrections[] = [];

  constructor(
    watch: Watch,
    private readonly intraday?: IntradayCalls,
  ) {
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
      livePrices: new Map(),
      lastPrices: new Map(),
      brackets: new Map(),
      additional: new Map(),
      margins: new Map(),
      accounts: new Map(),
      lots: new Holdings(),
      addOns: new Map(),
      storage: new Map(),
      bids: new Map(),
      brokers: new Map(),
      clients: new Map(),
      capital: 0n,
      guarantee: startingTerms(),
      collateralKinds: new Map(),
    };
  }

  follow(entry: Entry): void {
    const { state } = this;
    this.origins.of(entry).forEach((origin, index) => {
      const event = entry.events[index] as Event;
      this.inHand = () => sourceOf(state, entry, index, origin);
      evolve(state, event, entry.at);
      if (isPostingEvent(event)) post(state, event);
      if (state.watchesBrokers) {
        evolveBrokers(state, event, entry.at);
        if (isPostingEvent(event)) postToBrokers(state, event);
      }
      state.lots.follow(event, (move) => {
        const watched = state.accounts.get(move.account);
        if (watched) takeMove(state, watched, event, move);
      });
      if (this.intraday) {
        evolveDayPrices(state, event, entry.at);
        this.intraday.follow(state, event, entry);
      }
      if (event.type === 'Judge') this.corrections = [];
      for (const corrections of this.corrections) corrections.follow(event);
    });
  }

  explain(question: Question, { number, hash }: DaySeal, asker?: BrokerId): Explained {
    const { figure, date } = question;
    const [id, node, since] = this.nodeFor(question, asker);
    return {
      ...questionOf(figure, id, date, node.about?.symbol),
      seal: { number, hash },
      tree: publish(node, asker, since),
    };
  }

  /** Gives the figure as it is in force, once the log has been followed to the next day end or to its end. */
  explainInForce(question: Question, seal: DaySeal, asker?: BrokerId): () => Explained {
    const sealed = this.explain(question, seal, asker);
    const { state } = this;
    const [{ figure, date }, id] = [sealed, idIn(sealed)];
    if (isBrokerFigure(figure) || figure === 'position' || figure === 'intradayCall') return () => sealed;
    const watched = (): WatchedAccount => known(state.accounts.get(id), 'the account that is explained');
    const [corrections, since] =
      figure === 'price'
        ? [new PriceCorrections(state, id, date)]
        : [new AccountCorrections(state, watched(), figure), watched().since];
    this.corrections.push(corrections);
    return () => {
      const { node } = corrections;
      if (!node || node.value === sealed.tree.value) return sealed;
      return { ...sealed, tree: publish(node, asker, since), replaced: sealed.tree };
    };
  }

  /** The id as the market spells it, its figure, and for a moved account the event of its move. */
  private nodeFor(question: Question, asker?: BrokerId): [string, Node, number?] {
    const [{ state }, { figure, date }, id] = [this, question, idIn(question)];
    invariant(figure !== 'intradayCall', "an intraday call is no day end's figure");
    if (figure === 'price') {
      const price = find(state.fixed, id);
      if (price) return price;
      const why = find(state.contractNodes, id) ? 'was given no settlement price on' : 'had not been listed by';
      throw new NotInLog('symbol', `${id} ${why} ${date}`);
    }
    // An account's day is its broker's at that day end (F4). To any other, what is not its own does not exist.
    const absent = (subject: string): NotInLog =>
      new NotInLog(subject, `There was no ${subject} ${id} at the day end of ${date}`);
    const isHidden = ({ broker }: { broker: BrokerId }): boolean => asker !== undefined && broker !== asker;
    if (!isBrokerFigure(figure)) {
      const [, watched] = find(state.accounts, id) ?? [];
      if (!watched || isHidden(watched)) throw absent('account');
      if (question.figure !== 'position')
        return [watched.account, figureOf(state, watched, figure as AccountFigure), watched.since];
      const [symbol] = find(state.contractNodes, question.symbol) ?? [];
      if (symbol === undefined) throw new NotInLog('symbol', `${question.symbol} had not been listed by ${date}`);
      return [watched.account, positionOf(symbol, watched.holdings.get(symbol)), watched.since];
    }
    const [, record] = find(state.brokers, id) ?? [];
    if (!record || isHidden(record)) throw absent('broker');
    if (record.judged?.date !== date) {
      throw new NotInLog(
        'date',
        `The day end of ${date} was decided by edition 1 of the rules, which judged no collateral`,
      );
    }
    return [record.broker, brokerFigureOf(state, record, record.judged, figure)];
  }
}

function find<Id extends string, Value>(byId: Map<Id, Value>, id: Id): [Id, Value] | undefined {
  const exact = byId.get(id);
  return exact ? [id, exact] : [...byId].find(([other]) => foldId(other) === foldId(id));
}

/** A day end that can be asked about until the next is taken. With a `broker`, the answer is what that broker may see. */
export interface ExplainedDay {
  date: JalaliDate;
  /** The figure as it was sealed. */
  explain(question: Question, broker?: BrokerId): Explained;
  /** The figure after any correction. The result may be called once the next day end is taken, or there is none. */
  inForce(question: Question, broker?: BrokerId): () => Explained;
}

export async function* dayEndsOf(log: LogReader, watch: Watch): AsyncGenerator<ExplainedDay> {
  const explainer = new Explainer(watch);
  for await (const turns of turnsOf(log)) {
    for (const entry of turns.flat()) {
      const seal = sealOf(entry);
      if (seal)
        yield {
          date: seal.date,
          explain: (question, broker) => explainer.explain(question, seal, broker),
          inForce: (question, broker) => explainer.explainInForce(question, seal, broker),
        };
      explainer.follow(entry);
    }
  }
}

/** Reads the log to the end of the question's date, which need not have had its day end. */
async function explainIntraday(
  log: LogReader,
  question: Question,
  watch: Watch,
  broker?: BrokerId,
): Promise<Explained> {
  const { date } = question;
  const calls = new IntradayCalls(date, broker);
  const explainer = new Explainer(watch, calls);
  for await (const turns of turnsOf(log)) {
    const entries = turns.flat();
    for (const entry of entries) explainer.follow(entry);
    if (entries.some(({ at }) => dateOf(at) > date)) break;
  }
  const explained = calls.explained();
  if (!explained) throw new NotInLog('date', `No account ${idIn(question)} had an intraday call on ${date}`);
  return explained;
}

/** Reads the log up to the day end after the question's, and gives the figure in force as a tree of arithmetic. */
export async function explain(log: LogReader, question: Question, broker?: BrokerId): Promise<Explained> {
  const [subject, wanted] = [subjectOf(question.figure), foldId(idIn(question))];
  const watches = (kind: Subject) => (id: string) => kind === subject && foldId(id) === wanted;
  const watch: Watch = {
    watchesAccount: watches('account'),
    watchesSymbol: watches('symbol'),
    watchesBrokers: subject === 'broker',
  };
  if (question.figure === 'intradayCall') return explainIntraday(log, question, watch, broker);
  const near: { before?: string; after?: string } = {};
  let inForce: (() => Explained) | undefined;
  for await (const day of dayEndsOf(log, watch)) {
    if (day.date === question.date) inForce ??= day.inForce(question, broker);
    else near[day.date < question.date ? 'before' : 'after'] = day.date;
    if (near.after) break;
  }
  if (inForce) return inForce();
  const nearest = Object.entries(near).map(([side, date]) => `; the one ${side} is that of ${date}`);
  throw new NotInLog('date', `The log has no day end on ${question.date}${nearest.join('')}`);
}
