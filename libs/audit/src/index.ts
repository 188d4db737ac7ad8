export * from './events';
export * from './log/export-format';
export * from './log/reading';
export * from './mends';
export * from './recompute';
export * from './seals';
export * from './state';
export * from './verify';
