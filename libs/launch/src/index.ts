export * from './launch';
export * from './until-stopped';
