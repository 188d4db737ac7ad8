import type { EventFields } from '../events';
import { COMMAND_AMOUNTS } from './commands';
import { CORPORATE_ACTION_AMOUNTS } from './corporate-actions';
import { CORRECTION_AMOUNTS } from './corrections';
import { DELIVERY_AMOUNTS } from './delivery';
import { GATEWAY_AMOUNTS } from './gateway';
import { MARGIN_AMOUNTS } from './margin';
import { MARK_TO_MARKET_AMOUNTS } from './mark-to-market';
import { MATCHING_AMOUNTS } from './matching';
import type { ShapeOf } from './shape';

export type { Shape } from './shape';

/** Where each event holds amounts. One that holds a command holds those of the command. */
export const AMOUNT_SHAPES: ShapeOf<Omit<EventFields, 'CommandRefused' | 'ApprovalAsked'>> = {
  ...COMMAND_AMOUNTS,
  ...CORPORATE_ACTION_AMOUNTS,
  ...CORRECTION_AMOUNTS,
  ...DELIVERY_AMOUNTS,
  ...GATEWAY_AMOUNTS,
  ...MARGIN_AMOUNTS,
  ...MARK_TO_MARKET_AMOUNTS,
  ...MATCHING_AMOUNTS,
};
