import type { Price } from '@payapay/kernel';
import type { Side } from '@payapay/messages';
import type { DepthLevel } from '@payapay/topics';

/** One side's levels by price. None is empty. */
export type Levels = Map<Price, DepthLevel>;

/** A contract's resting orders, summed by price. */
export interface BookRecord {
  session: Record<Side, Levels>;
  /** The compensatory market (M7): the forced orders, which have no price and count at 0, and those placed against them. */
  forced: Record<Side, Levels>;
  counter: Record<Side, Levels>;
  /** The public book as the depth feed has told it. */
  published: Record<Side, Levels>;
}
