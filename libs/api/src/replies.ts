import type { ContractId, OrderId, Timestamp, TradeId } from '@payapay/kernel';
import type { MovedDate, Refusal } from '@payapay/messages';

export interface Fill {
  trade: TradeId;
  price: string;
  quantity: string;
}

/** `entry` is the number of the log entry that holds the command. */
interface Stamp {
  entry: number;
  at: Timestamp;
}

/** An order's reply tells how it stands as its round ends, and of the fills it had in that round. */
export interface Acceptance extends Stamp {
  accepted: true;
  order?: OrderId;
  status?: 'open' | 'filled' | 'cancelled' | 'expired';
  filled?: string;
  fills?: Fill[];
  /** The contracts that the command listed. */
  symbols?: ContractId[];
  /** The number of the corporate action that it announced. */
  action?: number;
  /** The dates that it moved, and how many more a long list leaves out. */
  moved?: MovedDate[];
  movedBesides?: number;
  /** How many orders a `CancelOrders` ended. */
  cancelled?: number;
  /** Under four eyes: it has done nothing yet, and waits for an `Approve` of this number. */
  pending?: true;
  approval?: number;
}

/** The answer to a command, ready for JSON. */
export type Reply = Acceptance | ({ accepted: false } & Refusal & Stamp);

/** The answer to a dry run. */
export type Forecast = { dryRun: true } & ({ accepted: true; pending?: true } | ({ accepted: false } & Refusal));
