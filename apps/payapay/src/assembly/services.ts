import type { Type } from '@nestjs/common';
import { CorporateActionsModule, corporateActionsRules } from '@payapay/apps/corporate-actions';
import { DeliveryModule, deliveryRules } from '@payapay/apps/delivery';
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
  service(deliveryRules, DeliveryModule),
  service(corporateActionsRules, CorporateActionsModule),
];
