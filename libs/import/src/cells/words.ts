import { latinDigits, quoted, tidied, Unreadable } from '@payapay/kernel';
import { paymentOrderIn } from '@payapay/messages';
import { isAscii, plain } from './currency';

/** A heading or a choice as it is compared: its letters and digits alone, in lower case. */
export function keyword(text: string): string {
  if (isAscii(text)) return text.toLowerCase().replace(/[^a-z\d]/g, '');
  return plain(text)
    .toLowerCase()
    .replace(/[آأإ]/g, 'ا')
    .replace(/[ۀة]/g, 'ه')
    .replace(/[^\p{L}\p{N}]|ـ/gu, '');
}

/** A cell as it is compared with known words. A lone sign, such as `-` or `✓`, stands for itself. */
export const wordOf = (text: string): string => keyword(text) || tidied(text);

/** Matches the keywords of some phrases, which are given with commas between. */
export const anyOf = (...lists: string[]): string => `(?:${lists.join(',').split(',').map(keyword).join('|')})`;

/** Matches a whole keyword that is made of these parts. */
export const whole = (...parts: string[]): RegExp => new RegExp(`^${parts.join('')}$`, 'u');

const PLACEHOLDER =
  /^(?:[-−–—_ـ.?*]+|[(<[]?(?:null|none|nil|nan|n\/a|n\.a\.|undefined|empty|blank)[)>\]]?|\\N|ندارد|نامشخص|خالی|فاقد)$/i;

/** What banks and databases print where there is no value. */
export const isPlaceholder = (text: string): boolean => PLACEHOLDER.test(tidied(text));

/** Of those, the ones that may stand for no figure. `NaN` and `n/a` stand for one that was lost. */
export const isNoFigure = (text: string): boolean => /^(?:[-−–—_ـ]+|null|\\N)$/i.test(tidied(text));

export const SCIENTIFIC = /^[+-]?\d+(?:[.,٫]\d+)?e[+-]?\d+$/i;

export const roundedAway = (text: string): Unreadable =>
  new Unreadable(
    `holds ${quoted(text)}, a spreadsheet's rounding of a long number; format the column as text and enter every digit`,
  );

const respelled = (id: string): string =>
  latinDigits(id.normalize('NFC'))
    .replace(/[\p{Bidi_Control}\u200b\ufeff]/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[يى]/g, 'ی')
    .replace(/ك/g, 'ک')
    .replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));

/**
 * An id in one spelling, whichever keyboard typed it: Latin digits, Persian yeh and kaf, and no direction marks. Its
 * half-spaces, letter case and leading zeros stay. The market would take either spelling as the same id.
 */
export function idCell(text: string): string {
  const id = (isAscii(text) ? text : respelled(text))
    .trim()
    // Programs that take a column of ids for numbers write 123 as 123.0.
    .replace(/^(\d+)\.0+$/, '$1');
  if (isPlaceholder(id)) throw new Unreadable(`holds ${quoted(text)}, which stands for no value`);
  if (/\p{Cc}/u.test(id)) throw new Unreadable(`must hold no control character, as ${quoted(text)} does`);
  // An id such as 12E3 is left alone: a spreadsheet writes the exponent with its sign.
  if (SCIENTIFIC.test(id) && /e\+/i.test(id)) throw roundedAway(text);
  if (/\ufffd|\?\?|\?\p{sc=Arabic}|\p{sc=Arabic}\?/u.test(id)) {
    throw new Unreadable(
      `holds ${quoted(text)}, whose letters were lost in saving; save the original as UTF-8 or xlsx`,
    );
  }
  return id;
}

/** A bank's reference. Where a payment has none, some banks print zeros. */
export function referenceCell(text: string): string | undefined {
  const id = idCell(text);
  return /^(0+|NA)$/.test(id) ? undefined : id;
}

/** A person's national code has 10 digits, of which a spreadsheet drops the leading zeros. A company's has 11. */
export function nationalIdCell(text: string): string {
  const id = idCell(text);
  const digits = id.replace(/[- ]/g, '');
  return /^\d{8,11}$/.test(digits) ? digits.padStart(10, '0') : id;
}

/** Reads one of some choices, by its own name or another. */
export function choiceCell<Choice extends string>(
  choices: Record<Choice, readonly string[]>,
): (text: string) => Choice {
  const names = Object.keys(choices) as Choice[];
  const meanings = new Map(names.flatMap((name) => [name, ...choices[name]].map((word) => [keyword(word), name])));
  return (text) => {
    const choice = meanings.get(keyword(text));
    if (choice === undefined) throw new Unreadable(`must be one of ${names.join(', ')}, not ${quoted(text)}`);
    return choice;
  };
}

export const FLAG_WORDS = {
  true: ['yes', 'y', '1', 'بله', 'بلی', 'آری', 'دارد'],
  false: ['no', 'n', '0', 'خیر', 'نه', 'ندارد'],
} as const;

const truth = choiceCell(FLAG_WORDS);

export const flagCell = (text: string): boolean => truth(text) === 'true';

/** A payment order's number: alone, or as `PO-12` anywhere in the cell. */
export function paymentOrderCell(text: string): number | undefined {
  const plain = tidied(text);
  return /^0*[1-9]\d{0,14}$/.test(plain) ? Number(plain) : paymentOrderIn(plain);
}
