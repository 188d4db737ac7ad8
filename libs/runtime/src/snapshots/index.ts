export * from './capture';
export * from './read-state';
export * from './write-state';
