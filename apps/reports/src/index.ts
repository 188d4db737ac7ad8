export { type RunSummary, tablesOf, TableWriter } from './tables/table-writer';
