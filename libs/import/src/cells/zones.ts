import { HOUR, MINUTE, type Moment, tehranMoment } from '@payapay/kernel';
import { plain } from './currency';

/** Turns a reading of some zone's clock into Tehran's. */
export type Zone = (clock: Moment) => Moment;

const GREENWICH = 'utc|gmt|zulu|گرینویچ|جهانی';
const OFFSET = '([+−-]) ?(\\d\\d?)(?::?([0-5]\\d))?(?![\\d.])';
const FIXED = new RegExp(`(?<!\\p{L})(?:${GREENWICH})(?: ?${OFFSET}|(?![\\p{L}\\d]| ?[+−-] ?\\d))`, 'iu');
const BARE_OFFSET = new RegExp(`^(?:z|${OFFSET})$`, 'iu');
const TEHRAN = /(?<!\p{L})(?:(?:asia\/)?tehran|iran|irst|irdt|local|تهران|ایران|محلی)(?!\p{L})/iu;
const REGION = /(?:africa|america|asia|atlantic|australia|europe|pacific)\/[a-z_/-]+/i;

/** As in `11:00 UTC` or `11:00 +02:00`. */
export const ZONE_AT_END = / (?:(?:utc|gmt)(?:[+-]\d\d?(?::?\d\d)?)?|z|irst|[+-]\d\d:?\d\d)$/i;

function offsetIn([, sign, hours = '0', minutes = '0']: (string | undefined)[]): number {
  return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

function regionZone(timeZone: string): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const offsetAt = (unix: number): number => offsetIn(FIXED.exec(format.format(unix)) ?? []);
  // The offset is looked up twice, since summer time may begin between the first guess and the instant.
  return (clock) => tehranMoment(clock - offsetAt(clock - offsetAt(clock)));
}

/** The zone that some text names: UTC, an offset, Tehran or `Europe/London`. `EST` and the like mean several. */
export function zoneIn(text: string): Zone | undefined {
  const words = plain(text).trim();
  if (TEHRAN.test(words)) return (clock) => clock;
  const [region] = REGION.exec(words) ?? [];
  if (region !== undefined) return regionZone(region);
  const fixed = FIXED.exec(words) ?? BARE_OFFSET.exec(words);
  return fixed ? (clock) => tehranMoment(clock - offsetIn(fixed)) : undefined;
}

const ANY_ZONE = new RegExp(
  [TEHRAN, REGION, FIXED, /(?<!\p{L})(?:in|به وقت|وقت)(?!\p{L})/u].map(({ source }) => source).join('|'),
  'giu',
);

export const withoutZone = (text: string): string => plain(text).replace(ANY_ZONE, '');
