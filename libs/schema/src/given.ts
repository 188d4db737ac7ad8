import { quoted, shortened, Unreadable } from '@payapay/kernel';

/** A JSON number that is no exact integer, such as `0.1` or `1.8e30`, kept as it was written. */
export class WrittenNumber {
  constructor(readonly text: string) {}
}

/** Whether a value of parsed JSON is an object. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof WrittenNumber);

function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (value instanceof WrittenNumber) return shortened(value.text);
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : shortened(String(value));
}

export const mustBe = (wanted: string, value: unknown): Unreadable =>
  new Unreadable(`must be ${wanted}, not ${shown(value)}`);
