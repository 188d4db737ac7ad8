import { corporateActionsRules } from '@payapay/apps/corporate-actions';
import { deliveryRules } from '@payapay/apps/delivery';
import { marginRules } from '@payapay/apps/margin';
import { markToMarketRules } from '@payapay/apps/mark-to-market';
import { matchingRules } from '@payapay/apps/matching';
import type { Decider } from '@payapay/messages';
import type { Rules } from '@payapay/runtime';

/** The rules of every service that answers requests. A state's type matters only to its own rules. */
export const DECIDING_RULES = Object.values({
  margin: marginRules,
  matching: matchingRules,
  'mark-to-market': markToMarketRules,
  delivery: deliveryRules,
  'corporate-actions': corporateActionsRules,
} satisfies Record<Decider, unknown>) as Rules<unknown>[];
