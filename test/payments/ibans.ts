/** The IBAN of a made-up account, with check digits by ISO 7064: `IR00` counts as 182700. */
export function ibanOf(account: number): string {
  const digits = `012${String(account).padStart(19, '0')}`;
  return `IR${String(98n - (BigInt(`${digits}182700`) % 97n)).padStart(2, '0')}${digits}`;
}
