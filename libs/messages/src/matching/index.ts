import { TRADING } from './orders';
import { PHASES } from './phases';

export * from './orders';
export * from './phases';
export * from './texts';
export * from './trade-kinds';

export const MATCHING_MESSAGES = [TRADING, PHASES] as const;
