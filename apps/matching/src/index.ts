export * from './matching.module';
export * from './rules';
