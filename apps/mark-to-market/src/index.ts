export * from './mark-to-market.module';
export * from './rules';
