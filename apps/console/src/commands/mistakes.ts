import type { Phrase } from '@payapay/kernel';
import type { Trouble } from '../api/client';
import { digitsIn } from '../format';
import { FIELDS } from '../words/fields';
import { MISTAKES, PROBLEMS } from '../words/mistakes';
import { type Language, worded } from '../words/phrase';
import type { Command } from './stored-requests';
import { fullLabelAt, labelAt } from './terms';

/** A field that is wrong. The problem reads on from the field's name, in the API's English or as a phrase. */
export interface Mistake {
  field: string;
  problem: string | Phrase;
}

/** The field that a request's answer finds wrong, if it names one. */
export const mistakeIn = ({ kind, field, message }: Trouble): Mistake | undefined =>
  kind === 'malformed' && field !== undefined ? { field, problem: message.replace(`${field} `, '') } : undefined;

/** What the market would accept and then ignore. */
export const ignoredIn = ({ type, until, validity }: Command): Mistake | undefined =>
  type === 'PlaceOrder' && until !== undefined && validity !== 'gtd'
    ? { field: 'until', problem: MISTAKES.untilWithoutValidity }
    : undefined;

/** A mistake in the user's language, with every field under the name that its form gives it. */
export function describeMistake(type: string, { field, problem }: Mistake, language: Language): string {
  const named = (phrase: Phrase, values?: Record<string, string>): string =>
    worded(phrase, language, { ...values, field: fullLabelAt(type, field, language) });
  if (typeof problem !== 'string') return named(problem);
  const beside = (name: string): string => worded(labelAt(type, field.replace(/\w+$/, name)), language);
  for (const { from, to } of PROBLEMS) {
    const match = from.exec(problem);
    if (!match) continue;
    const values = Object.entries({ ...match.groups }).map(([place, value]) => [
      place,
      place === 'other' ? value.split(', ').map(beside).join(' / ') : digitsIn(value, language),
    ]);
    return named(to, Object.fromEntries(values) as Record<string, string>);
  }
  const rest = problem.replace(/\b[a-z]+[A-Z]\w+/g, (name) =>
    Object.hasOwn(FIELDS, name) ? `“${beside(name)}”` : name,
  );
  return named(MISTAKES.other, { problem: rest });
}
