import type { StatementView } from '@payapay/api';
import { toCsv } from './csv';
import { toHtml } from './html';
import { layoutOf } from './layout';
import type { Language } from './words';

export { type Language, LANGUAGES } from './words';

export const STATEMENT_FORMATS = ['html', 'csv'] as const;
export type StatementFormat = (typeof STATEMENT_FORMATS)[number];

/** A statement, with the HTTP headers that it should be served with. */
export interface RenderedStatement {
  body: string;
  headers: Record<string, string>;
}

function fileNameOf({ account, from, to }: StatementView, format: StatementFormat): string {
  const id = account.replace(/[^\p{L}\p{N}_-]/gu, '_');
  const name = `statement-${id}-${from.replaceAll('/', '')}-${to.replaceAll('/', '')}.${format}`;
  return `filename="${name.replace(/[^\w.-]/g, '_')}"; filename*=UTF-8''${encodeURIComponent(name)}`;
}

export function renderStatement(view: StatementView, language: Language, format: StatementFormat): RenderedStatement {
  const layout = layoutOf(view);
  return {
    body: format === 'csv' ? toCsv(layout, language) : toHtml(layout, language, view.account),
    headers: {
      'content-type': `text/${format}; charset=utf-8`,
      'content-language': language,
      'content-disposition': `${format === 'csv' ? 'attachment' : 'inline'}; ${fileNameOf(view, format)}`,
    },
  };
}
