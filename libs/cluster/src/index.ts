export * from './service';
export * from './service-definition';
