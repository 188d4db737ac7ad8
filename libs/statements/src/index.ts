import type { ClientMoneyProof, DeliveryStatement, Invoice, StatementView } from '@payapay/api';
import type { Wire } from '@payapay/messages';
import { toCsv } from './csv';
import { deliveryLayout } from './delivery';
import { toHtml } from './html';
import { invoiceLayout } from './invoice';
import { type Layout, layoutOf } from './layout';
import { proofLayout } from './proof';
import type { Language } from './words';

export { type Language, LANGUAGES } from './words';

export const STATEMENT_FORMATS = ['html', 'csv'] as const;
export type StatementFormat = (typeof STATEMENT_FORMATS)[number];

/** A statement, with the HTTP headers that it should be served with. */
export interface RenderedStatement {
  body: string;
  headers: Record<string, string>;
}

/** What a document is, whose it is, and its period. */
interface Heading {
  kind: string;
  id?: string;
  from?: string;
  to?: string;
}

function fileNameOf({ kind, id, from, to }: Heading, format: StatementFormat): string {
  const parts = [kind, id?.replace(/[^\p{L}\p{N}_-]/gu, '_'), from?.replaceAll('/', ''), to?.replaceAll('/', '')];
  const name = `${parts.filter((part) => part !== undefined).join('-')}.${format}`;
  return `filename="${name.replace(/[^\w.-]/g, '_')}"; filename*=UTF-8''${encodeURIComponent(name)}`;
}

const render = (layout: Layout, heading: Heading, language: Language, format: StatementFormat): RenderedStatement => ({
  body: format === 'csv' ? toCsv(layout, language) : toHtml(layout, language, heading.id ?? heading.to ?? ''),
  headers: {
    'content-type': `text/${format}; charset=utf-8`,
    'content-language': language,
    'content-disposition': `${format === 'csv' ? 'attachment' : 'inline'}; ${fileNameOf(heading, format)}`,
  },
});

export const renderStatement = (view: StatementView, language: Language, format: StatementFormat): RenderedStatement =>
  render(layoutOf(view), { kind: 'statement', id: view.account, from: view.from, to: view.to }, language, format);

export function renderDelivery(
  view: Wire<DeliveryStatement>,
  language: Language,
  format: StatementFormat,
): RenderedStatement {
  const heading = { kind: 'delivery', id: `${view.account} ${view.symbol}`, to: view.at.slice(0, 10) };
  return render(deliveryLayout(view), heading, language, format);
}

export const renderInvoice = (view: Wire<Invoice>, language: Language, format: StatementFormat): RenderedStatement =>
  render(invoiceLayout(view), { kind: 'invoice', id: view.broker, from: view.from, to: view.to }, language, format);

export const renderProof = (proof: ClientMoneyProof, language: Language, format: StatementFormat): RenderedStatement =>
  render(proofLayout(proof), { kind: 'client-money', to: proof.to }, language, format);
