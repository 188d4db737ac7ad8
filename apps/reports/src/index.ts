export { type RunSummary, tablesOf, TableWriter } from './tables/table-writer';
export { ReportsModule } from './reports.module';
export { type ReportsOptions, type ReportsPorts, ReportsService } from './reports.service';
export { bankRecordsIn, positionsIn, type PlainState } from './state';
export { dayFiguresIn } from './state/day-figures';
