import { grouped, type Phrase } from '@payapay/kernel';

declare const declared: unique symbol;

/** English that came from a declared sentence, and so has a Persian. No other string passes for it. */
export type DeclaredText = string & { readonly [declared]: true };

/** The phrases that can fill a slot, each under the name by which a caller picks it. */
export type Phrases = Readonly<Record<string, Phrase>>;

/** A template cut at its slots: `No key is named {name}` has the words `No key is named ` and the slot `name`. */
export interface Template {
  readonly start: string;
  /** Each slot, with the words that follow it. */
  readonly parts: readonly { readonly slot: string; readonly words: string }[];
}

export interface Wording {
  readonly en: Template;
  readonly fa: Template;
  /** By slot. Any other slot takes an id, a date or a figure, which reads the same in both languages. */
  readonly phrases: Readonly<Record<string, Phrases | undefined>>;
}

type Value = string | number | bigint;

type SlotsOf<Text extends string> = Text extends `${string}{${infer Slot}}${infer Rest}` ? Slot | SlotsOf<Rest> : never;

type Unshared<A, B> = Exclude<A, B> | Exclude<B, A>;

/** No string fits this unless both templates have the same slots. The compiler's error then names the odd ones. */
type WithSlotsOf<En extends string, Fa extends string> = [Unshared<SlotsOf<En>, SlotsOf<Fa>>] extends [never]
  ? unknown
  : { slotInOneLanguageOnly: Unshared<SlotsOf<En>, SlotsOf<Fa>> };

type Values<Slot extends string, Choices> = [Slot] extends [never]
  ? []
  : [values: { [Name in Slot]: Name extends keyof Choices ? keyof Choices[Name] : Value }];

/** Gives its English with the slots filled, and carries the wording from which its Persian is made. */
export type Sentence<Slot extends string, Choices> = Wording & ((...values: Values<Slot, Choices>) => DeclaredText);

function cut(text: string): Template {
  const [start = '', ...rest] = text.split('{');
  const parts = rest.map((part) => {
    const [slot = '', words = ''] = part.split('}');
    return { slot, words };
  });
  return { start, parts };
}

export function fill({ start, parts }: Template, textOf: (slot: string) => string): string {
  let text = start;
  for (const { slot, words } of parts) text += textOf(slot) + words;
  return text;
}

/**
 * Declares a refusal, an alert or the grounds of a forced order, in English and in Persian. A bigint is written with
 * its digits grouped: `sentence('{account} owes {debt}', …)({ account: 'A', debt: 1500n })` is `A owes 1,500`.
 * A slot that takes words lists them in `phrases`, so that they are translated too.
 *
 * The log holds the English alone, and libs/persian knows a sentence by its words. Reworded, it no longer matches
 * what older logs hold.
 */
export function sentence<
  En extends string,
  Fa extends string,
  const Choices extends Record<keyof Choices, Phrases> = Record<never, Phrases>,
>(
  en: En,
  fa: Fa & WithSlotsOf<En, Fa>,
  phrases?: Choices & Record<Exclude<keyof Choices, SlotsOf<En>>, never>,
): Sentence<SlotsOf<En>, Choices>;
export function sentence(en: string, fa: string, phrases: Wording['phrases'] = {}): Wording {
  const wording: Wording = { en: cut(en), fa: cut(fa), phrases };
  const inEnglish = (values: Record<string, Value>): string =>
    fill(wording.en, (slot) => {
      const value = values[slot];
      if (typeof value === 'bigint') return grouped(value);
      return phrases[slot]?.[`${value}`]?.[0] ?? `${value}`;
    });
  return Object.assign(inEnglish, wording);
}
