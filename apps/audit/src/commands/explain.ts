import {
  explain,
  explanationText,
  type Figure,
  idsNeededBy,
  type Question,
  questionOf,
  slipsOf,
  subjectOf,
  SUBJECTS,
} from '@payapay/audit';
import { CheckFailed, UsageError } from '@payapay/cli';
import type { AccountId, BrokerId, ContractId, JalaliDate } from '@payapay/kernel';
import { readFromNearest } from '../checkpoints/checkpoints';
import { checkpointsFor, type QuickSource, tellWhatWasTrusted } from '../checkpoints/trust';
import { withLog } from '../log/source';

export interface ExplainOptions extends QuickSource {
  figure: Figure;
  date: JalaliDate;
  account?: AccountId;
  symbol?: ContractId;
  broker?: BrokerId;
  json?: boolean;
}

function questionIn(options: ExplainOptions): Question {
  const { figure, date } = options;
  const needed = idsNeededBy(figure);
  const others = SUBJECTS.filter((subject) => !needed.includes(subject));
  const id = options[subjectOf(figure)];
  const isComplete = needed.every((subject) => options[subject] !== undefined);
  if (id !== undefined && isComplete && others.every((other) => options[other] === undefined))
    return questionOf(figure, id, date, options.symbol);
  throw new UsageError(`--figure ${figure} needs --${needed.join(' and --')}, and takes no --${others.join(' or --')}`);
}

/** Prints the tree, and then fails if a recorded figure is not what its parts give. */
export async function printExplanation(options: ExplainOptions): Promise<void> {
  const question = questionIn(options);
  const { result: explained, after } = await withLog(options, (log) =>
    readFromNearest({ folder: checkpointsFor(options), log, kind: 'explain', date: question.date }, (start) =>
      explain(log, question, undefined, start),
    ),
  );
  tellWhatWasTrusted(after);
  const slips = slipsOf(explained);
  console.log(options.json ? JSON.stringify({ ...explained, slips }) : explanationText(explained));
  const lines = slips.map(({ label, value, partsGive = 'nothing', entry }) => {
    return `  ${label} is ${value}${entry ? ` in entry ${entry}` : ''}, but its parts give ${partsGive}`;
  });
  if (lines.length > 0) throw new CheckFailed(['The recorded figures do not add up:', ...lines].join('\n'));
}
