import type { Phrase } from '@payapay/kernel';

export type Language = 'en' | 'fa';

export type Phrases<Key extends string = string> = Record<Key, Phrase>;

/**
 * Fills in each `{name}` of a phrase. Each value is set apart, so that a Latin id cannot reorder a Persian sentence, nor
 * the reverse.
 */
export const worded = ([en, fa]: Phrase, language: Language, values: Record<string, string> = {}): string =>
  (language === 'fa' ? fa : en).replace(/\{(\w+)\}/g, (_, name: string) => `\u2068${values[name] ?? ''}\u2069`);

/** A name from the API that a later release may add to. One that is not known stands for itself. */
export const phraseOf = (phrases: Partial<Phrases>, name: string): Phrase =>
  (Object.hasOwn(phrases, name) ? phrases[name] : undefined) ?? [name, name];
