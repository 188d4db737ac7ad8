import type { Type } from '@nestjs/common';
import { CorporateActionsModule, corporateActionsRules } from '@payapay/apps/corporate-actions';
import { DeliveryModule, deliveryRules } from '@payapay/apps/delivery';
import { MarginModule, marginRules } from '@payapay/apps/margin';
import { MarkToMarketModule, markToMarketRules } from '@payapay/apps/mark-to-market';
import { MatchingModule, matchingRules } from '@payapay/apps/matching';
import type { Rules } from '@payapay/runtime';

export interface DecidingService {
  rules: Rules<unknown>;
  module: Type;
}

/** The state's type matters only to the rules themselves. */
export const service = <State>(rules: Rules<State>, module: Type): DecidingService => ({
  rules: rules as Rules<unknown>,
  module,
});

/** The services that answer requests. The gateway opens rounds for them, and reports follows. */
export const DECIDING_SERVICES: DecidingService[] = [
  service(marginRules, MarginModule),
  service(matchingRules, MatchingModule),
  service(markToMarketRules, MarkToMarketModule),
  service(deliveryRules, DeliveryModule),
  service(corporateActionsRules, CorporateActionsModule),
];
