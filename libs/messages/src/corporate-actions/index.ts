import { ACTIONS } from './actions';

export * from './actions';
export * from './texts';

export const CORPORATE_ACTIONS_MESSAGES = [ACTIONS] as const;
