import type { RecordedCommandFields } from '../commands';
import type { CorporateActionEventFields } from './corporate-actions';
import type { CorrectionEventFields } from './corrections';
import type { DeliveryEventFields } from './delivery';
import type { CommonEventFields, GatewayEventFields, StepFields } from './gateway';
import type { MarginEventFields } from './margin';
import type { MarkToMarketEventFields } from './mark-to-market';
import type { MatchingEventFields } from './matching';

export type * from './corporate-actions';
export type * from './corrections';
export type * from './delivery';
export type * from './gateway';
export type * from './margin';
export type * from './mark-to-market';
export type * from './matching';

export interface EventFields
  extends
    RecordedCommandFields,
    StepFields,
    GatewayEventFields,
    CommonEventFields,
    MarginEventFields,
    MatchingEventFields,
    MarkToMarketEventFields,
    CorporateActionEventFields,
    DeliveryEventFields,
    CorrectionEventFields {}

export type EventType = keyof EventFields;

/**
 * A fact in the log. Ids in it are as first given, and its time is its entry's. It is shared by all who follow it, so
 * nobody changes it, or keeps a part of it to change later.
 */
export type Event<Type extends EventType = EventType> = { [T in Type]: { type: T } & EventFields[T] }[Type];

export type StepType = keyof StepFields;
export type Step = Event<StepType>;
