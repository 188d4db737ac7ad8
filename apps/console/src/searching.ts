import { latinDigits } from './format';

/** A name without what a person does not mean by it: letter case, spaces, and the script of its digits and letters. */
export const loosely = (text: string): string =>
  latinDigits(text)
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/[يى]/g, 'ی')
    .replace(/ك/g, 'ک')
    .toLowerCase();

/** The one of some names that was meant, or else what was typed. */
export function meantAmong(names: string[], typed: string): string {
  const given = typed.trim();
  return names.includes(given) ? given : (names.find((name) => loosely(name) === loosely(typed)) ?? given);
}

/** A date or a time as it was typed, for the API. A time alone is of `today`. */
export function typedTime(text: string, today: string): string {
  const tidy = latinDigits(text)
    .replace(/\p{Cf}/gu, '')
    .replace(/\s*([/:])\s*/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
  return /^\d\d?:/.test(tidy) ? `${today} ${tidy}` : tidy;
}

/** The same for the end of a period, which takes in all of its last minute or second: 10:05 is 10:05:59.999. */
export function typedEnd(text: string, today: string): string {
  const time = typedTime(text, today);
  if (/ \d\d?:\d\d$/.test(time)) return `${time}:59.999`;
  return / \d\d?:\d\d:\d\d$/.test(time) ? `${time}.999` : time;
}
