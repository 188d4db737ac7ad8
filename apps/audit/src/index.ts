// Each command is imported by its own name, as `@payapay/apps/audit/checks`, so that it loads only what it needs.
export type { Source } from './log/source';
