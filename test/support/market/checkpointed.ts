import { deserialize, serialize } from 'node:v8';
import {
  ACCOUNT_FIGURES,
  BeforeCheckpoint,
  BROKER_FIGURES,
  type Checkpoint,
  dayEndsOf,
  explain,
  type Explained,
  explainerFold,
  type ExplainerState,
  NotInLog,
  type Question,
  sealOf,
} from '@payapay/audit';
import { dateOf } from '@payapay/kernel';
import type { TestMarket } from './test-market';

type Start = Checkpoint<ExplainerState>;
type Asked = [question: Question, broker: string | undefined];

const GOES_BACK = 'goes back';
const copyOf = <Value>(value: Value): Value => deserialize(serialize(value)) as Value;

function failureOf(error: unknown): string {
  if (error instanceof BeforeCheckpoint) return GOES_BACK;
  if (error instanceof NotInLog) return error.message;
  throw error;
}

function attempt(work: () => () => Explained): () => string {
  try {
    const answer = work();
    return () => {
      try {
        return JSON.stringify(answer());
      } catch (error) {
        return failureOf(error);
      }
    };
  } catch (error) {
    return () => failureOf(error);
  }
}

/** Each day end's checkpoint, made from the one before as it was stored. */
function* checkpointsOf({ entries }: TestMarket): Generator<Start> {
  let fold = explainerFold();
  for (const entry of entries) {
    fold.follow(entry);
    const seal = sealOf(entry);
    if (!seal) continue;
    yield copyOf({ seal, state: fold.state });
    fold = explainerFold(copyOf({ seal, state: fold.state }));
  }
}

/** Every figure in the tables, as an auditor asks for it and as its broker does. */
function questionsIn(market: TestMarket): Asked[] {
  const { accounts = [], positions = [], prices = [], collateral = [] } = market.tables();
  const byBoth = (question: Question, broker?: string): Asked[] => [
    [question, undefined],
    [question, broker],
  ];
  return [
    ...accounts.flatMap(({ account = '', date = '', broker }) =>
      ACCOUNT_FIGURES.flatMap((figure) => byBoth({ figure, account, date }, broker)),
    ),
    ...collateral.flatMap(({ broker = '', date = '' }) =>
      BROKER_FIGURES.flatMap((figure) => byBoth({ figure, broker, date }, broker)),
    ),
    ...positions.map(({ account = '', symbol = '', date = '' }): Asked => [
      { figure: 'position', account, symbol, date },
      undefined,
    ]),
    ...prices.map(({ symbol = '', date = '' }): Asked => [{ figure: 'price', symbol, date }, undefined]),
  ];
}

/** The answers for so many day ends after the start. */
async function answersTo(market: TestMarket, asked: Asked[], days: number, start?: Start): Promise<Map<Asked, string>> {
  const watch = { watchesAccount: () => true, watchesSymbol: () => true, watchesBrokers: true };
  const answers: [Asked, () => string][] = [];
  let left = days;
  for await (const day of dayEndsOf(market.log, watch, start)) {
    if (left-- === 0) break;
    for (const each of asked) if (each[0].date === day.date) answers.push([each, attempt(() => day.inForce(...each))]);
  }
  return new Map(answers.map(([each, answer]) => [each, answer()]));
}

export interface Compared {
  same: number;
  /** How many answers needed an earlier checkpoint, and how many readings did as a whole. */
  wentBack: number;
  different: string[];
}

/** Explains each figure from the checkpoints of so many day ends before it, and compares that with the whole log's answer. */
export async function compareFromCheckpoints(market: TestMarket, days = 1): Promise<Compared> {
  const asked = questionsIn(market);
  const whole = await answersTo(market, asked, Infinity);
  const found: Compared = { same: 0, wentBack: 0, different: [] };
  const compare = (question: object, answer: string, expected?: string): void => {
    if (answer === expected) found.same += 1;
    else if (answer === GOES_BACK) found.wentBack += 1;
    else found.different.push(JSON.stringify(question));
  };
  const intradayCalls = market.entries.flatMap(({ events, at }) =>
    events.flatMap((event): Question[] =>
      event.type === 'MarginCalled' && event.intraday
        ? [{ figure: 'intradayCall', account: event.account, date: dateOf(at) }]
        : [],
    ),
  );
  const answerTo = (question: Question, start?: Start): Promise<string> =>
    explain(market.log, question, undefined, start).then(JSON.stringify, failureOf);
  let before: Start | undefined;
  for (const start of checkpointsOf(market)) {
    const answers = await answersTo(market, asked, days, copyOf(start)).catch(failureOf);
    if (typeof answers === 'string') compare(start.seal, answers);
    else for (const [each, answer] of answers) compare(each, answer, whole.get(each));
    for (const question of intradayCalls) {
      if (!before || question.date <= before.seal.date || question.date > start.seal.date) continue;
      compare(question, await answerTo(question, copyOf(before)), await answerTo(question));
    }
    before = start;
  }
  return found;
}
