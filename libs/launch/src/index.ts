export * from './heap';
export * from './launch';
export * from './require-reports';
export * from './until-stopped';
