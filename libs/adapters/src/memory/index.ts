export * from './memory-bus';
export * from './memory-index';
export * from './memory-log';
export * from './memory-snapshots';
