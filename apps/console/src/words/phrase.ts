export type Language = 'en' | 'fa';

/** A text in both languages. `{name}` marks a place for a value. */
export type Phrase = readonly [en: string, fa: string];
export type Phrases<Key extends string = string> = Record<Key, Phrase>;

/** Each value is set apart, so that a Latin id cannot reorder a Persian sentence, nor the reverse. */
export const worded = ([en, fa]: Phrase, language: Language, values: Record<string, string> = {}): string =>
  (language === 'fa' ? fa : en).replace(/\{(\w+)\}/g, (_, name: string) => `\u2068${values[name] ?? ''}\u2069`);

/** A name from the API that a later release may add to. One that is not known stands for itself. */
export const phraseOf = (phrases: Partial<Phrases>, name: string): Phrase =>
  (Object.hasOwn(phrases, name) ? phrases[name] : undefined) ?? [name, name];
