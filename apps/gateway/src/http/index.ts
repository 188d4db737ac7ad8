export * from './api.module';
export * from './endpoint';
export * from './limits';
export * from './market';
export * from './openapi';
export * from './options';
export * from './parameters';
export type { ClockView } from './routes/timetable';
