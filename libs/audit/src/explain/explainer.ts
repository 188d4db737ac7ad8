import { type BrokerId, foldId, invariant, known, timestampOf } from '@payapay/kernel';
import { type Caller, commandIn, type Entry, type Event, evolveBy, isPostingEvent } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import type { Checkpoint, CheckpointFold } from '../log/checkpoint';
import { type Origin, Origins } from '../log/origins';
import { NotInLog } from '../log/reading';
import type { DaySeal } from '../log/seals';
import { accountFolds, type WatchedAccount } from './accounts';
import { brokerFolds, postToBrokers } from './brokers';
import { carriedFolds, noteMove } from './carried';
import { brokerFigureOf } from './collateral';
import { AccountCorrections, type Corrections, PriceCorrections } from './corrections';
import { dueFolds } from './dues';
import { type AccountFigure, isBrokerFigure } from './figure-names';
import { figureOf } from './figures';
import { dayPriceFolds, type IntradayCalls } from './intraday-calls';
import { lossFolds } from './losses';
import { marginFolds } from './margins';
import { moveFolds } from './moves';
import type { Node, Source } from './nodes';
import { portfolioFolds } from './portfolios';
import { positionOf } from './positions';
import { post } from './postings';
import { priceFolds } from './prices';
import { publish } from './publish';
import { idIn, questionOf } from './questions';
import { settlementFolds } from './settlements';
import { type ExplainerState, startingState, type State, type Watch } from './state';
import { termFolds } from './terms';
import { takeMove, tradeFolds } from './trades';
import type { Explained, Question } from './tree';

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
const evolveCarried = evolveBy<State>(carriedFolds);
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

interface Options {
  start?: Checkpoint<ExplainerState>;
  intraday?: IntradayCalls;
  /** It notes what every account carries from day to day, as a checkpoint must. */
  notesCarried?: boolean;
}

/** Follows a log, and can explain the figures of a day end that it has come to. */
export class Explainer {
  private readonly origins = new Origins();
  private inHand?: () => Source;
  readonly state: State;
  /** Of the last day end's figures, until the next day end judges the accounts. */
  private corrections: Corrections[] = [];

  constructor(
    watch: Watch,
    private readonly options: Options = {},
  ) {
    this.state = startingState(watch, () => (this.inHand as () => Source)(), options.start);
  }

  follow(entry: Entry): void {
    const { state } = this;
    const { intraday, notesCarried } = this.options;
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
        if (notesCarried) noteMove(state, event, move);
      });
      if (notesCarried) evolveCarried(state, event, entry.at);
      if (intraday || notesCarried) evolveDayPrices(state, event, entry.at);
      intraday?.follow(state, event, entry);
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

/** Follows a log for all that any question will need of the days so far. */
export function explainerFold(start?: Checkpoint<ExplainerState>): CheckpointFold<ExplainerState> {
  const watch: Watch = { watchesAccount: () => false, watchesSymbol: () => false, watchesBrokers: true };
  const explainer = new Explainer(watch, { start, notesCarried: true });
  return {
    follow: (entry) => explainer.follow(entry),
    get state() {
      const { watchesAccount, watchesSymbol, watchesBrokers, source, ...state } = explainer.state;
      return state;
    },
  };
}
