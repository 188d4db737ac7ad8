export * from './folder';
export * from './folder-log';
export * from './market-folder';
