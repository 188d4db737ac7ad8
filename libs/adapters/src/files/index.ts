export * from './file-snapshots';
