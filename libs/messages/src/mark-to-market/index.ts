import { PRICES } from './prices';

export * from './prices';
export * from './texts';

export const MARK_TO_MARKET_MESSAGES = [PRICES] as const;
