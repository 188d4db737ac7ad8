/** The columns of accounts.csv that can be explained. */
export const ACCOUNT_FIGURES = [
  'variation',
  'required',
  'call',
  'fees',
  'delivery',
  'premium',
  'minimum',
  'balance',
] as const;
export type AccountFigure = (typeof ACCOUNT_FIGURES)[number];
export const FIGURES = [...ACCOUNT_FIGURES, 'price'] as const;
export type Figure = (typeof FIGURES)[number];
