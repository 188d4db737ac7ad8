export * from './exit';
export * from './heap';
export * from './package-files';
export * from './program';
export * from './wording';
