export * from './corporate-actions.module';
export { corporateActionsRules } from './rules';
