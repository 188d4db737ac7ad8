export * from './commands';
export * from './events';
export * from './powers';
export * from './types';
