import type { Caller } from '@payapay/messages';
import type { UsedNames } from './order-names';
import type { GatewayState } from './state';

/** What a command's ids are looked up in, and for whom. */
export interface Screening {
  state: GatewayState;
  used: UsedNames;
  caller: Caller;
  /** The command was screened before it waited for approval, so its ids are the market's already. */
  isRepeated?: boolean;
}

/**
 * Whether the ids that a broker chooses are its own (H8). No rulebook says otherwise, and a scenario has no broker's
 * key, so unlike the other protections this holds on either clock until it is turned off.
 */
export const hasOwnIds = ({ reference }: GatewayState): boolean => reference.protections.brokersOwnIds !== false;
