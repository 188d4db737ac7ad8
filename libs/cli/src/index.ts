export * from './exit';
export * from './package-files';
export * from './wording';
