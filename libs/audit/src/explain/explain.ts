import { type BrokerId, dateOf, foldId, type JalaliDate } from '@payapay/kernel';
import type { Checkpoint } from '../log/checkpoint';
import { type LogReader, NotInLog, turnsOf } from '../log/reading';
import { sealOf } from '../log/seals';
import { Explainer } from './explainer';
import { type Subject, subjectOf } from './figure-names';
import { IntradayCalls } from './intraday-calls';
import { idIn } from './questions';
import type { ExplainerState, Watch } from './state';
import type { Explained, Question } from './tree';

type Start = Checkpoint<ExplainerState>;

/** A day end that can be asked about until the next is taken. With a `broker`, the answer is what that broker may see. */
export interface ExplainedDay {
  date: JalaliDate;
  /** The figure as it was sealed. */
  explain(question: Question, broker?: BrokerId): Explained;
  /** The figure after any correction. The result may be called once the next day end is taken, or there is none. */
  inForce(question: Question, broker?: BrokerId): () => Explained;
}

export async function* dayEndsOf(log: LogReader, watch: Watch, start?: Start): AsyncGenerator<ExplainedDay> {
  const explainer = new Explainer(watch, { start });
  for await (const turns of turnsOf(log, start?.seal)) {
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
  start?: Start,
): Promise<Explained> {
  const { date } = question;
  const calls = new IntradayCalls(date, broker);
  const explainer = new Explainer(watch, { start, intraday: calls });
  for await (const turns of turnsOf(log, start?.seal)) {
    const entries = turns.flat();
    for (const entry of entries) explainer.follow(entry);
    if (entries.some(({ at }) => dateOf(at) > date)) break;
  }
  const explained = calls.explained();
  if (!explained) throw new NotInLog('date', `No account ${idIn(question)} had an intraday call on ${date}`);
  return explained;
}

/**
 * Reads the log up to the day end after the question's, and gives the figure in force as a tree of arithmetic. From the
 * checkpoint of an earlier date, which it uses up, it gives the same tree or throws `BeforeCheckpoint`.
 */
export async function explain(
  log: LogReader,
  question: Question,
  broker?: BrokerId,
  start?: Start,
): Promise<Explained> {
  const [subject, wanted] = [subjectOf(question.figure), foldId(idIn(question))];
  const watches = (kind: Subject) => (id: string) => kind === subject && foldId(id) === wanted;
  const watch: Watch = {
    watchesAccount: watches('account'),
    watchesSymbol: watches('symbol'),
    watchesBrokers: subject === 'broker',
  };
  if (question.figure === 'intradayCall') return explainIntraday(log, question, watch, broker, start);
  const near: { before?: string; after?: string } = start ? { before: start.seal.date } : {};
  let inForce: (() => Explained) | undefined;
  for await (const day of dayEndsOf(log, watch, start)) {
    if (day.date === question.date) inForce ??= day.inForce(question, broker);
    else near[day.date < question.date ? 'before' : 'after'] = day.date;
    if (near.after) break;
  }
  if (inForce) return inForce();
  const nearest = Object.entries(near).map(([side, date]) => `; the one ${side} is that of ${date}`);
  throw new NotInLog('date', `The log has no day end on ${question.date}${nearest.join('')}`);
}
