// A reader thread's job: a statement as a page or a spreadsheet.
import { type Language, renderDelivery, renderStatement, type StatementFormat } from '@payapay/statements';

const RENDERERS = { account: renderStatement, delivery: renderDelivery };

export interface StatementJob {
  kind: keyof typeof RENDERERS;
  /** A `StatementView` or a `DeliveryStatement`, as JSON in UTF-8. */
  view: Uint8Array;
  language: Language;
  format: StatementFormat;
}

/** The first line is its HTTP headers, as JSON. */
export function work({ kind, view, language, format }: StatementJob): string {
  const { headers, body } = RENDERERS[kind](JSON.parse(new TextDecoder().decode(view)) as never, language, format);
  return `${JSON.stringify(headers)}\n${body}`;
}
