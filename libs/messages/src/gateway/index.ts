import { CLOCK } from './clock';
import { CORRECTIONS } from './corrections';
import { KEYS } from './keys';
import { LISTINGS } from './listings';
import { MEASURES } from './measures';
import { STEPS } from './steps';

export * from './clock';
export * from './corrections';
export * from './keys';
export * from './listings';
export * from './measures';
export * from './steps';
export * from './texts';

export const GATEWAY_MESSAGES = [CLOCK, CORRECTIONS, KEYS, LISTINGS, MEASURES, STEPS] as const;
