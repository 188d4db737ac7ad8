export * from './bank';
export * from './positions';
export * from './remote';
export * from './statement';
