import { CLOCK } from './clock';
import { CORRECTIONS } from './corrections';
import { DISCONNECTS } from './disconnects';
import { KEYS } from './keys';
import { LISTINGS } from './listings';
import { MEASURES } from './measures';
import { OPENING } from './opening';
import { PROTECTION_MESSAGES } from './protections';
import { QUOTA_MESSAGES } from './quotas';
import { RESTORES } from './restores';
import { STEPS } from './steps';
import { WARNINGS } from './warnings';
import { STRESS } from './stress';

export * from './clock';
export * from './corrections';
export * from './keys';
export * from './listings';
export * from './measures';
export * from './opening';
export * from './protections';
export * from './quotas';
export * from './steps';
export * from './stress';
export * from './texts';
export * from './warnings';

export const GATEWAY_MESSAGES = [
  CLOCK,
  CORRECTIONS,
  DISCONNECTS,
  KEYS,
  LISTINGS,
  MEASURES,
  PROTECTION_MESSAGES,
  QUOTA_MESSAGES,
  RESTORES,
  STEPS,
  WARNINGS,
  STRESS,
  OPENING,
] as const;
