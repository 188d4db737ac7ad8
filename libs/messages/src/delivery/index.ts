import { GOODS } from './goods';
import { REQUESTS } from './requests';
import { SETTLEMENT } from './settlement';

export * from './goods';
export * from './requests';
export * from './settlement';
export * from './texts';

export const DELIVERY_MESSAGES = [GOODS, REQUESTS, SETTLEMENT] as const;
