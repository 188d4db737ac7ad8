export * from './api.module';
export * from './endpoint';
export * from './limits';
export * from './market';
export * from './openapi';
export * from './options';
export * from './parameters';
export type { ServiceView } from './routes/operator.controller';
export type { ApprovalView } from './routes/supervision.controller';
