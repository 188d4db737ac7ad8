import { fill, type Phrases, type Template, type Wording } from '@payapay/messages';

export type Translate = (english: string) => string | undefined;

const escaped = (words: string): string => words.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

const lengthOfWords = (template: Template): number => fill(template, () => '').length;

const anyOf = (phrases: Phrases): string =>
  Object.values(phrases)
    .map(([en]) => escaped(en))
    .join('|');

/** Matches the sentence's English, and captures each slot under its name. */
function patternOf({ en, phrases }: Wording): RegExp {
  const parts = en.parts.map(({ slot, words }) => {
    const choices = phrases[slot];
    return `(?<${slot}>${choices ? anyOf(choices) : '.+?'})${escaped(words)}`;
  });
  return new RegExp(`^${escaped(en.start)}${parts.join('')}$`, 's');
}

/** A phrase is translated. An id, a date or a figure is carried over as it is. */
const slotInPersian = (english: string, phrases: Phrases = {}): string =>
  Object.values(phrases).find(([en]) => en === english)?.[1] ?? english;

/** Turns the English of any of these sentences into its Persian. Of two that fit, the one with more words is meant. */
export function translator(sentences: readonly Wording[]): Translate {
  const entries = [...sentences]
    .sort((a, b) => lengthOfWords(b.en) - lengthOfWords(a.en))
    .map((wording) => ({ wording, pattern: patternOf(wording) }));
  return (english) => {
    for (const { wording, pattern } of entries) {
      const match = pattern.exec(english);
      if (match) return fill(wording.fa, (slot) => slotInPersian(match.groups?.[slot] ?? '', wording.phrases[slot]));
    }
    return undefined;
  };
}
