export * from './delivery.module';
export { deliveryRules } from './rules';
