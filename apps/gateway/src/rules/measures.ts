import { addDays, addRates, compareRates, type JalaliDate, type Moment, type ProductId } from '@payapay/kernel';
import {
  type Command,
  type DeclaredText,
  type Event,
  gatewayTexts,
  type Hours,
  type LastingMeasure,
  LIMIT_HOLDERS,
  type Measures,
  refused,
  type Refused,
  type Side,
} from '@payapay/messages';
import { type Product, productOf, type Reference, sessionOn } from '@payapay/reference';
import type { GatewayState } from './state';

/** The part of a product's measures that each command sets. */
const PARTS = {
  BarOpening: 'barredSides',
  PrioritiseCalled: 'calledFirst',
  OpenCompensatory: 'compensatoryOpen',
  CapCompensatory: 'compensatoryCap',
  WidenBand: 'widening',
  LowerLimits: 'limits',
} as const satisfies Partial<Record<LastingMeasure, keyof Measures>>;
type ProductMeasure = keyof typeof PARTS;

const notAllowed = (message: DeclaredText): Refused[] => [refused('notAllowed', 'M12', message)];

/** Without a value, the measure is lifted. */
function set<Measure extends ProductMeasure>(
  product: Product,
  measure: Measure,
  value: Measures[(typeof PARTS)[Measure]],
): Event[] {
  const parts = Object.values(PARTS).map((part) => [part, part === PARTS[measure] ? value : product.measures[part]]);
  const measures = Object.fromEntries(parts.filter(([, kept]) => kept !== undefined)) as Measures;
  return [{ type: 'MeasuresSet', product: product.id, measure, lifted: value === undefined, measures }];
}

/** Today, if every time that would move is still ahead both as it was and as it would be; else tomorrow. */
function firstDayOf(reference: Reference, product: Product, hours: Hours | undefined, now: Moment): JalaliDate {
  const { today, lastDayEnd } = reference;
  const before = product.session;
  const after = sessionOn(reference, { ...product, changedHours: [{ from: today, hours }] }, today);
  const possible = (['start', 'open', 'closing', 'closingCall', 'close'] as const).every((time) => {
    const [was, wouldBe] = [before?.[time], after?.[time]];
    return was === wouldBe || ((was ?? Infinity) > now && (wouldBe ?? Infinity) > now);
  });
  return possible && lastDayEnd !== today ? today : addDays(today, 1);
}

function setHours(reference: Reference, id: ProductId, hours: Hours | undefined, now: Moment): Event[] {
  return [
    { type: 'HoursChanged', product: id, from: firstDayOf(reference, productOf(reference, id), hours, now), hours },
  ];
}

function withCompensatory(product: Product, events: Event[]): Event[] {
  return product.terms.compensatory === 'none'
    ? notAllowed(gatewayTexts.noCompensatoryMarket({ product: product.id }))
    : events;
}

/** M12 (NRG 59(b)): the measures that last until they are lifted. Margin carries out the other two at once. */
export const measureDecisions = {
  ChangeHours({ reference }: GatewayState, command: Command<'ChangeHours'>, now: Moment): Event[] {
    const { product, preOpen, open, closing, closingCall, close } = command;
    return setHours(reference, product, { preOpen, open, closing, closingCall, close }, now);
  },

  BarOpening({ reference }: GatewayState, { product: id, side }: Command<'BarOpening'>): Event[] {
    const product = productOf(reference, id);
    const barred = (each: Side): boolean => each === (side ?? each) || !!product.measures.barredSides?.includes(each);
    return set(product, 'BarOpening', (['buy', 'sell'] as const).filter(barred));
  },

  PrioritiseCalled: ({ reference }: GatewayState, { product }: Command<'PrioritiseCalled'>): Event[] =>
    set(productOf(reference, product), 'PrioritiseCalled', true),

  OpenCompensatory({ reference }: GatewayState, command: Command<'OpenCompensatory'>): Event[] {
    const product = productOf(reference, command.product);
    return withCompensatory(product, set(product, 'OpenCompensatory', true));
  },

  CapCompensatory({ reference }: GatewayState, command: Command<'CapCompensatory'>): Event[] {
    const product = productOf(reference, command.product);
    return withCompensatory(product, set(product, 'CapCompensatory', command.band));
  },

  LimitWithdrawals: (_state: GatewayState, { amount }: Command<'LimitWithdrawals'>): Event[] => [
    { type: 'WithdrawalsLimited', amount },
  ],

  WidenBand({ reference }: GatewayState, { product: id, band }: Command<'WidenBand'>): Event[] {
    const product = productOf(reference, id);
    const daily = product.terms.band;
    if (daily === undefined) return notAllowed(gatewayTexts.noBand({ product: id }));
    if (compareRates(band, daily) > 0) return notAllowed(gatewayTexts.wideningTooLarge({ product: id, band: daily }));
    return set(product, 'WidenBand', addRates(product.measures.widening ?? '0', band));
  },

  LowerLimits({ reference }: GatewayState, { product: id, limits }: Command<'LowerLimits'>): Event[] {
    const product = productOf(reference, id);
    for (const holder of LIMIT_HOLDERS) {
      const [usual, lower] = [product.terms.limits?.[holder]?.contracts, limits[holder]?.contracts];
      if (usual !== undefined && lower !== undefined && lower > usual) {
        return notAllowed(gatewayTexts.limitNotLower({ lower, holder, product: id, usual }));
      }
    }
    return set(product, 'LowerLimits', { ...product.measures.limits, ...limits });
  },

  /** Lifting a measure that is not in force is accepted and does nothing (G4). */
  LiftMeasure({ reference }: GatewayState, { measure, product: id }: Command<'LiftMeasure'>, now: Moment): Event[] {
    if (measure === 'LimitWithdrawals') {
      return reference.withdrawalLimit === undefined ? [] : [{ type: 'WithdrawalsLimited' }];
    }
    if (id === undefined) return notAllowed(gatewayTexts.liftingNeedsProduct({ measure }));
    const product = productOf(reference, id);
    if (measure === 'ChangeHours')
      return product.changedHours.at(-1)?.hours ? setHours(reference, id, undefined, now) : [];
    return product.measures[PARTS[measure]] === undefined ? [] : set(product, measure, undefined);
  },
};
