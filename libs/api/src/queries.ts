import type { Wire } from '@payapay/messages';
import type { JsonOf, QuestionIn, Signatures } from './shared/declare';
import type { DELIVERY_QUERIES } from './delivery';
import type { MARGIN_QUERIES } from './margin';
import type { MARK_TO_MARKET_QUERIES } from './mark-to-market';
import type { MATCHING_QUERIES } from './matching';
import type { REPORTS_QUERIES } from './reports';
import type { RISK_QUERIES } from './risk';

type Reports = typeof REPORTS_QUERIES;

/** The reports service keeps JSON, so its answers' amounts are digit strings already. */
export type ReportQueries = {
  [Name in keyof Reports]: (question: Wire<QuestionIn<Reports[Name]>>) => JsonOf<Reports[Name]>;
};

/** What the gateway can ask each other service about its live state. Ids in a question are as first given. */
export type Queries = {
  delivery: Signatures<typeof DELIVERY_QUERIES>;
  margin: Signatures<typeof MARGIN_QUERIES>;
  matching: Signatures<typeof MATCHING_QUERIES>;
  'mark-to-market': Signatures<typeof MARK_TO_MARKET_QUERIES>;
  reports: ReportQueries;
  risk: Signatures<typeof RISK_QUERIES>;
};
