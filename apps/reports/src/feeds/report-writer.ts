import { toJson } from '@payapay/messages';
import type { ReportPage, ReportSummary, TopicBodies } from '@payapay/topics';
import type { BrokerReport, DayEnd } from '../state';
import { LineBuffer } from '../store/line-buffer';
import { PAGE_CHARACTERS, withRows } from './pages';

type PageType = Exclude<TopicBodies['settlement']['type'], 'ReportSummary'>;

/** B1 and B3: makes the messages of one broker's report, as JSON, while its rows come. */
export class ReportWriter {
  private readonly rows = new LineBuffer(',');
  private characters = 0;
  private pages = 0;

  constructor(
    private readonly dayEnd: DayEnd,
    private readonly report: BrokerReport,
    private readonly send: (json: string) => void,
  ) {}

  addAccount(json: string): void {
    this.add('AccountsPage', json);
  }

  /** Adds all that follows the accounts. `sides` is the JSON of the broker's own sides of the day's trades. */
  end(sides: Iterable<string>): void {
    const { standing, totals, payments, guarantee, deliveries, pledges } = this.report;
    this.endPage('AccountsPage');
    this.addSection('TradesPage', sides);
    this.addSection('DeliveriesPage', deliveries.map(toJson));
    this.addSection('PledgesPage', pledges.map(toJson));
    this.rows.release();
    const [{ pages }, { seal }] = [this, this.dayEnd];
    const summary: ReportSummary = { type: 'ReportSummary', ...standing, pages, totals, payments, guarantee, seal };
    this.send(toJson(summary));
  }

  private addSection(type: PageType, rows: Iterable<string>): void {
    for (const row of rows) this.add(type, row);
    this.endPage(type);
  }

  private add(type: PageType, row: string): void {
    if (this.characters + row.length > PAGE_CHARACTERS) this.endPage(type);
    this.rows.add(row);
    this.characters += row.length;
  }

  private endPage(type: PageType): void {
    if (this.rows.count === 0) return;
    const page: ReportPage = { date: this.dayEnd.date, broker: this.report.standing.broker, page: ++this.pages };
    this.send(withRows(toJson({ type, ...page }), 'rows', [this.rows.bytes.toString()]));
    this.rows.clear();
    this.characters = 0;
  }
}
