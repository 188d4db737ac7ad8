// A reader thread's job: a statement as a page or a spreadsheet.
import type { StatementView } from '@payapay/api';
import { type Language, renderStatement, type StatementFormat } from '@payapay/statements';

export interface StatementJob {
  /** A `StatementView`, as JSON in UTF-8. */
  view: Uint8Array;
  language: Language;
  format: StatementFormat;
}

/** The first line is its HTTP headers, as JSON. */
export function work({ view, language, format }: StatementJob): string {
  const { headers, body } = renderStatement(
    JSON.parse(new TextDecoder().decode(view)) as StatementView,
    language,
    format,
  );
  return `${JSON.stringify(headers)}\n${body}`;
}
