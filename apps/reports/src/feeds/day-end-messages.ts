import type { SealedDay } from '@payapay/api';
import { toJson } from '@payapay/messages';
import type { Bulletin, BulletinLine, ReportPage, ReportSummary, TopicBodies } from '@payapay/topics';
import { type BrokerReport, type DayEnd, sidesOf } from '../state';
import { pagesOf, withRows } from './pages';

export type SealedBulletin = SealedDay & { bulletin: BulletinLine[] };
type PageType = Exclude<TopicBodies['settlement']['type'], 'ReportSummary'>;

function* jsonOf(rows: Iterable<unknown>): Generator<string> {
  for (const row of rows) yield toJson(row);
}

/** B1 and B3: the messages of one broker's report, as JSON. `accounts` is the JSON of its accounts' lines. */
export function* reportMessages(
  { date, seal }: DayEnd,
  report: BrokerReport,
  accounts: Iterable<string>,
): Generator<string> {
  const { standing, totals, payments, guarantee } = report;
  const sections: [PageType, Iterable<string>][] = [
    ['AccountsPage', accounts],
    ['TradesPage', jsonOf(sidesOf(report))],
    ['DeliveriesPage', jsonOf(report.deliveries)],
    ['PledgesPage', jsonOf(report.pledges)],
  ];
  let pages = 0;
  for (const [type, section] of sections) {
    for (const rows of pagesOf(section)) {
      const page: ReportPage = { date, broker: standing.broker, page: ++pages };
      yield withRows(toJson({ type, ...page }), 'rows', rows);
    }
  }
  yield toJson({
    type: 'ReportSummary',
    ...standing,
    pages,
    totals,
    payments,
    guarantee,
    seal,
  } satisfies ReportSummary);
}

/** The messages of a day's bulletin (B4). A day without contracts still has a page, for its seal. */
export function bulletinMessages(day: SealedBulletin): string[] {
  const { date, seal, replaces, corrections, bulletin } = day;
  const pages = bulletin.length === 0 ? [[]] : [...pagesOf(jsonOf(bulletin))];
  return pages.map((rows, index) => {
    const head: Omit<Bulletin, 'contracts'> = {
      type: 'Bulletin',
      date,
      page: index + 1,
      pages: pages.length,
      seal,
      replaces,
      corrections,
    };
    return withRows(toJson(head), 'contracts', rows);
  });
}
