import { digitsIn } from './format';
import type { Phrase } from '@payapay/kernel';

/** A word or a figure, with the marks that stand within one, as in `1,200.5`, `1402/01/20` and `sim-12`. */
const WORD = /[\p{L}\p{N}_@]+(?:[.,:/-][\p{L}\p{N}_]+)*%?/gu;
const MARKS: Record<string, string> = { ',': '٬', '.': '٫', '%': '٪' };

/**
 * The server's Persian has the figures and names of its English. This gives the figures Persian digits, and the names
 * their labels. A word with a letter in it, such as the symbol `F1`, is an id and stays as it is.
 */
export const whollyPersian = (sentence: string, labelOf: (word: string) => Phrase | undefined): string =>
  sentence.replace(WORD, (word) => {
    if (!/[\p{L}_@]/u.test(word)) return digitsIn(word, 'fa').replace(/[,.%]/g, (mark) => MARKS[mark] ?? mark);
    const label = labelOf(word);
    return label ? `«${label[1]}»` : word;
  });
