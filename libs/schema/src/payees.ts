import { type FreeText, latinDigits, Unreadable, withoutInvisibles } from '@payapay/kernel';
import { isShebaValid, verifyIranianLegalId, verifyIranianNationalId } from '@persian-tools/persian-tools';
import { textInput } from './reader';
import { valueType } from './traits';

// These are personal, so no error repeats one.

/** People print both kinds of number in groups, and in either kind of digit. */
const ungrouped = (text: string): string => latinDigits(withoutInvisibles(text)).replace(/[\s-]/g, '').toUpperCase();

function readIban(text: string): string {
  const iban = ungrouped(text).replace(/^(?=\d)/, 'IR');
  if (!/^IR\d{24}$/.test(iban)) throw new Unreadable('must be IR and 24 digits');
  if (!isShebaValid(iban)) throw new Unreadable('does not fit its check digits');
  return iban;
}

function readNationalId(text: string): string {
  const id = ungrouped(text);
  if (!/^\d{10,11}$/.test(id)) {
    throw new Unreadable("must be a person's 10 digits or a company's 11, with any leading zeros");
  }
  // The library's list of the places of issue could refuse a new one.
  const fits = id.length === 10 ? verifyIranianNationalId(id, { checkPrefix: false }) : verifyIranianLegalId(id);
  if (!fits) throw new Unreadable('does not fit its check digit');
  return id;
}

/** An Iranian bank account's IBAN (شبا). It is kept as `IR` and 24 digits. */
export const iban = valueType<FreeText>({ type: 'string' }, { input: textInput('id', 'text in quotes', readIban) });

/** A person's national code (کد ملی) or a company's national id (شناسه ملی). */
export const nationalId = valueType<FreeText>(
  { type: 'string' },
  { input: textInput('id', 'text in quotes', readNationalId) },
);
