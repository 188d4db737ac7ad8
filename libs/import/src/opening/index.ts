export { FIGURE_HEADINGS, moneyColumn } from './columns';
export * from './commands';
export * from './files';
