// What follows a log, without Nest, for a thread that should start quickly.
export { type ReportsOptions, ReportsService } from './reports.service';
export { tablesFold, TableWriter } from './tables/table-writer';
