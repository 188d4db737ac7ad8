import { explain, explanationText, type Figure, type Question, slipsIn } from '@payapay/audit';
import { CheckFailed, UsageError } from '@payapay/cli';
import type { AccountId, ContractId, JalaliDate } from '@payapay/kernel';
import { type Source, withLog } from '../log/source';

export interface ExplainOptions extends Source {
  figure: Figure;
  date: JalaliDate;
  account?: AccountId;
  symbol?: ContractId;
  json?: boolean;
}

function questionIn({ figure, date, account, symbol }: ExplainOptions): Question {
  if (figure === 'price' && symbol !== undefined && account === undefined) return { figure, symbol, date };
  if (figure !== 'price' && account !== undefined && symbol === undefined) return { figure, account, date };
  const [needed, other] = figure === 'price' ? ['symbol', 'account'] : ['account', 'symbol'];
  throw new UsageError(`--figure ${figure} needs --${needed}, and takes no --${other}`);
}

/** Prints the tree, and then fails if a recorded figure is not what its parts give. */
export async function printExplanation(options: ExplainOptions): Promise<void> {
  const question = questionIn(options);
  const explained = await withLog(options, (log) => explain(log, question));
  const slips = slipsIn(explained.tree);
  console.log(options.json ? JSON.stringify({ ...explained, slips }) : explanationText(explained));
  const lines = slips.map(({ label, value, partsGive = 'nothing', entry }) => {
    return `  ${label} is ${value}${entry ? ` in entry ${entry}` : ''}, but its parts give ${partsGive}`;
  });
  if (lines.length > 0) throw new CheckFailed(['The recorded figures do not add up:', ...lines].join('\n'));
}
