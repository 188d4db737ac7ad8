import type { OptionTerms, ProductDefinition, ProductTerms } from '@payapay/messages';
import { RULEBOOKS } from './rulebooks';

function withDefaults<Terms extends object>(defaults: Terms, given: Partial<Terms> = {}): Terms {
  return { ...defaults, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}

/** Fills in what a definition leaves to its rulebook. */
export function completeTerms(definition: ProductDefinition): ProductTerms {
  const { product, asset, size, tick, band, maxOrder, sessions, margin, limits } = definition;
  const rulebook = RULEBOOKS[definition.rulebook];
  const delivery = withDefaults(rulebook.delivery, definition.delivery);
  const option: OptionTerms = {
    style: 'european',
    exerciseDays: [],
    assignment: delivery.allocation,
    pricePer: 'unit',
  };
  return {
    product,
    rulebook: definition.rulebook,
    asset,
    size,
    assetUnits: definition.assetUnits ?? size,
    tick,
    band,
    maxOrder,
    sessions,
    margin: { ...margin, minimum: margin.minimum ?? rulebook.minimumMargin, offset: margin.offset ?? 'none' },
    settlementPrice: withDefaults(rulebook.settlementPrice, definition.settlementPrice),
    fees: definition.fees ?? {},
    limits,
    delivery,
    option: rulebook.listsOptions || margin.method === 'option' ? withDefaults(option, definition.option) : undefined,
    discoveryMinutes: definition.discoveryMinutes ?? rulebook.discoveryMinutes,
    callDeadline: definition.callDeadline ?? rulebook.callDeadline,
    compensatory: definition.compensatory ?? rulebook.compensatory,
    maturities: definition.maturities,
    policies: rulebook.policies,
  };
}
