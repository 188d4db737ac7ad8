import type { JsonSchema } from '@payapay/schema';
import { isDecimal, shifted, typedNumber } from '../format';

/** What has been typed into a form. */
export type Draft = string | undefined | Draft[] | { [name: string]: Draft };
export type Drafts = Record<string, Draft>;

export type Shape = 'group' | 'list' | 'choices' | 'choice' | 'flag' | 'whole' | 'decimal' | 'text';

/** A field that may be a number or a group, such as a position limit, is shown as the group, which can express both. */
export const fullest = (schema: JsonSchema): JsonSchema =>
  schema.oneOf?.find(({ type }) => type === 'object') ?? schema;

export function shapeOf({ type, items, oneOf, pattern, enum: choices }: JsonSchema): Shape {
  if (type === 'object') return 'group';
  if (type === 'array') return items?.enum ? 'choices' : 'list';
  if (type === 'boolean') return 'flag';
  if (choices) return 'choice';
  if (oneOf) return 'whole';
  return pattern?.includes('٫') ? 'decimal' : 'text';
}

/** A date, a time of day or both, by the words that the schema describes it in. */
export const isTime = ({ description = '' }: JsonSchema): boolean =>
  /^(A Jalali date|Tehran time|A time of day)/.test(description);

/** A rate as it was typed, for the API: both `5%` and `0.05` are `0.05`. */
export function typedRate(text: string): string {
  const number = typedNumber(text.replace(/[%٪]/, '').replace('−', '-')).replace(/^\+/, '');
  if (!isDecimal(number)) return text.trim();
  return /[%٪]/.test(text) ? shifted(number, -2) : number;
}

/** The JSON that a draft stands for; nothing if it is blank. Numbers stay digit strings, so that none is rounded. */
export function valueOf(given: JsonSchema, draft: Draft): unknown {
  const schema = fullest(given);
  if (draft === undefined) return undefined;
  if (Array.isArray(draft)) {
    const items = draft.map((item) => valueOf(schema.items ?? {}, item)).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  if (typeof draft === 'object') {
    const filled = Object.entries(schema.properties ?? {})
      .map(([name, part]) => [name, valueOf(part, draft[name])])
      .filter(([, value]) => value !== undefined);
    return filled.length > 0 ? Object.fromEntries(filled) : undefined;
  }
  if (draft.trim() === '') return undefined;
  const shape = shapeOf(schema);
  if (shape === 'flag') return draft === 'true';
  if (shape === 'decimal') return typedRate(draft);
  return shape === 'whole' ? typedNumber(draft) : draft.trim();
}
