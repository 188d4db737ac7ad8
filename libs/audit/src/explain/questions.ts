import type { ContractId, JalaliDate } from '@payapay/kernel';
import { type Figure, subjectOf } from './figure-names';
import type { Question } from './tree';

/** The question for a figure of an account, a contract or a broker, whichever the figure is of. A position has a `symbol` too. */
export const questionOf = (figure: Figure, id: string, date: JalaliDate, symbol?: ContractId): Question =>
  ({ figure, [subjectOf(figure)]: id, ...(figure === 'position' && { symbol }), date }) as Question;

/** The account, contract or broker that a question is about. */
export const idIn = (question: Question): string =>
  (question as Question & Record<string, string>)[subjectOf(question.figure)] ?? '';
