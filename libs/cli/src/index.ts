export * from './exit';
export * from './package-files';
export * from './program';
export * from './wording';
