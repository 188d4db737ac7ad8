import type { Phrase } from '@payapay/kernel';
import type { JsonSchema } from '@payapay/schema';
import { digitsIn, grouped, percent } from '../format';
import { COMMON } from '../words/common';
import { CHOICES, fieldName } from '../words/fields';
import { type Language, phraseOf, worded } from '../words/phrase';
import { FORM_LABELS } from '../words/sending';
import { fullest, isTime, shapeOf } from './draft';

/** One value of a command, named and written as its form does. */
export interface Term {
  /** As the API names it: `sessions[0].open`. */
  path: string;
  schema: JsonSchema;
  label: string;
  value: unknown;
  text: string;
}

const stepsOf = (path: string): string[] => path.match(/[^.[\]]+/g) ?? [];

/** The part of a command, or of present settings, at a path. */
export const valueAt = (root: unknown, path: string): unknown =>
  stepsOf(path).reduce((value, step) => (value as Record<string, unknown> | undefined)?.[step], root);

/** What a command's form calls the field at a path. */
export function labelAt(type: string, path: string): Phrase {
  const name = stepsOf(path).findLast((step) => !/^\d/.test(step)) ?? '';
  if (path.startsWith('accounts[') && name === 'accounts') return COMMON.account;
  return FORM_LABELS[`${type}.${path}`] ?? FORM_LABELS[path] ?? fieldName(name);
}

/** The same with the groups that it lies in: "Sessions 1 › Opens". */
export function fullLabelAt(type: string, path: string, language: Language): string {
  const groups = path.split('.');
  return groups
    .map((group, depth) => {
      const label = worded(labelAt(type, groups.slice(0, depth + 1).join('.')), language);
      const [, index] = /\[(\d+)\]$/.exec(group) ?? [];
      return index === undefined ? label : `${label} ${grouped(Number(index) + 1, language)}`;
    })
    .join(' › ');
}

export const choiceName = (choice: string): Phrase =>
  phraseOf({ ...CHOICES, true: COMMON.yes, false: COMMON.no }, choice);

/** A value that is no group. A rate reads as a percentage, and an id stays as it was given. */
export function textOf(schema: JsonSchema, value: unknown, language: Language): string {
  if (Array.isArray(value))
    return value.map((item) => textOf(schema.items ?? {}, item, language)).join(language === 'fa' ? '، ' : ', ');
  const [text, shape] = [String(value), shapeOf(schema)];
  if (shape === 'choice' || shape === 'flag') return worded(choiceName(text), language);
  if (shape === 'decimal') return percent(text, language);
  if (shape === 'whole' || shape === 'group') return grouped(text, language);
  return isTime(schema) ? digitsIn(text, language) : text;
}

/** Every value of a command, in the order of its form. */
export function termsOf(type: string, form: JsonSchema, command: object, language: Language): Term[] {
  function termsAt(given: JsonSchema, value: unknown, path: string): Term[] {
    const schema = fullest(given);
    if (value === undefined) return [];
    if (schema.properties && value instanceof Object) {
      return Object.entries(schema.properties).flatMap(([name, part]) =>
        termsAt(part, valueAt(value, name), path === '' ? name : `${path}.${name}`),
      );
    }
    const { items } = schema;
    if (items?.properties && Array.isArray(value))
      return value.flatMap((item, index) => termsAt(items, item, `${path}[${index}]`));
    return [{ path, schema, label: fullLabelAt(type, path, language), value, text: textOf(schema, value, language) }];
  }
  return termsAt(form, command, '');
}
