import { broker, insist, oneOf, optional, type ValuesOf, warehouse } from '@payapay/schema';
import type { LedgerAccount } from '../declare';
import { FEE_RECIPIENTS } from '../terms/fees';

export const recipient = oneOf(...FEE_RECIPIENTS, 'warehouse');

/** Someone who earns fees or storage. */
export const RECIPIENT = {
  recipient,
  broker: optional(broker, 'Which broker, if the recipient is one.'),
  warehouse: optional(warehouse, 'Which warehouse, if the recipient is one.'),
};
export type Recipient = ValuesOf<typeof RECIPIENT>;

export function checkRecipient(given: Recipient): void {
  for (const kind of ['broker', 'warehouse'] as const) {
    const isMeant = given.recipient === kind;
    const problem = isMeant ? 'is missing' : `cannot be given with the recipient ${given.recipient}`;
    insist(isMeant === (given[kind] !== undefined), kind, problem);
  }
}

/** The ledger account that holds what a recipient has earned and not been paid. */
export function earningsOf({ recipient, broker, warehouse }: Recipient): LedgerAccount {
  if (recipient === 'broker') return { ledger: 'brokerFees', id: broker };
  return recipient === 'warehouse' ? { ledger: recipient, id: warehouse } : { ledger: recipient };
}
