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

/** A broker's figures: those of collateral.csv, its cover (S3), and as a defaulter the rows of losses.csv. */
export const BROKER_FIGURES = [
  'collateralRequired',
  'cover',
  'collateralCall',
  'cashCollateral',
  'pledged',
  'due',
  'contribution',
  'loss',
] as const;
export type BrokerFigure = (typeof BROKER_FIGURES)[number];

/** `intradayCall` is an account's figure too, but no day end's (M11). */
export const FIGURES = [...ACCOUNT_FIGURES, 'intradayCall', 'position', 'price', ...BROKER_FIGURES] as const;
export type Figure = (typeof FIGURES)[number];

/** What a figure may be asked about. */
export const SUBJECTS = ['account', 'symbol', 'broker'] as const;
export type Subject = (typeof SUBJECTS)[number];

export const isBrokerFigure = (figure: Figure): figure is BrokerFigure =>
  (BROKER_FIGURES as readonly Figure[]).includes(figure);

/** The ids that a question about a figure must give: its subject's, and for a position the contract's too. */
export const idsNeededBy = (figure: Figure): Subject[] =>
  figure === 'position' ? ['account', 'symbol'] : [subjectOf(figure)];

export function subjectOf(figure: Figure): Subject {
  if (figure === 'price') return 'symbol';
  return isBrokerFigure(figure) ? 'broker' : 'account';
}
