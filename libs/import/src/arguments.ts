// What the command line and the gateway need to read an import's options, without loading the readers of files.
import { quoted, tidied, Unreadable } from '@payapay/kernel';
import type { SendOptions } from './sending/plan';

export * from './commands/kinds';

export interface RowRange {
  first: number;
  last: number;
}

/** What the operator says of rows that may have been paid. */
export interface HeldAnswers {
  new?: RowRange[];
  paid?: RowRange[];
}

export function readRowRanges(text: string): RowRange[] {
  if (text === 'all') return [{ first: 1, last: Infinity }];
  return text.split(/[,،]/).map((range) => {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(tidied(range)) ?? [];
    if (!(Number(first) <= Number(last)))
      throw new Unreadable(`must be rows such as 3,5-9, or all, not ${quoted(text)}`);
    return { first: Number(first), last: Number(last) };
  });
}

const covers = (ranges: RowRange[] = [], row: number): boolean =>
  ranges.some(({ first, last }) => row >= first && row <= last);

/** A row that is said to be both stays held. */
export const answersIn =
  (answers: HeldAnswers): SendOptions['answerFor'] =>
  (row) => {
    const [isNew, isPaid] = [covers(answers.new, row), covers(answers.paid, row)];
    return isNew === isPaid ? undefined : isNew ? 'new' : 'paid';
  };
