export { CATALOGUE } from './catalogue';
export * from './messages';
