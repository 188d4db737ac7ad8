import type { BrokerId } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { valueOf } from './arithmetic';
import type { Key } from './labels';
import type { Evidence, Explanation, Operation } from './tree';

/** Evidence, with all that is known of who sent its command. */
export interface Source extends Evidence {
  sender?: Caller;
  /** The event names an account. */
  ofAccount: boolean;
}

export interface Details extends Pick<Explanation, 'about' | 'rule' | 'more'> {
  source?: Source;
  /** More of `about`, which no broker is shown. */
  confidential?: Record<string, string>;
  /** What every broker but its owner is shown in the node's place, with the same value. */
  forBrokers?: { node: Node; owner?: BrokerId };
  /** It lacks parts or evidence that lie before the checkpoint at which the reading started. */
  isIncomplete?: boolean;
}

/** A value while it is being explained. One node may be a part of several. */
export interface Node extends Details {
  key: Key;
  value: string;
  operation: Operation;
  parts: readonly Node[];
}

/** A value that is read from the log. */
export const given = (key: Key, value: bigint | number | string, details?: Details): Node => ({
  key,
  value: `${value}`,
  operation: 'given',
  parts: [],
  ...details,
});

export const [ZERO, ONE, TWO] = [given('constant', 0), given('constant', 1), given('constant', 2)];

type Working = Exclude<Operation, 'given' | 'above'>;

/** A step on the way, whose value the log does not hold. */
export function worked(key: Key, operation: Working, parts: readonly Node[], details?: Details): Node {
  const value = valueOf(
    operation,
    parts.map((part) => part.value),
  );
  return { key, value: value ?? '0', operation, parts, ...details };
}

/** A result: its value is the log's, never worked out here, so its parts can disagree with it. */
export const recorded = (
  key: Key,
  value: bigint,
  operation: Working,
  parts: readonly Node[],
  details?: Details,
): Node => ({
  key,
  value: `${value}`,
  operation,
  parts,
  ...details,
});

/** A step that needs no name of its own. */
export const step = (operation: Working, ...parts: Node[]): Node => worked('step', operation, parts);

/** Several terms added up, or the one itself. */
export const together = (key: Key, parts: Node[], details?: Details): Node =>
  parts.length === 1 && parts[0] ? parts[0] : worked(key, 'sum', parts, details);

/** A value whose working is for the operator, the auditors and its `owner`. Other brokers get the value alone. */
export function withheld(node: Node, owner?: BrokerId): Node {
  const bare: Node = { ...node, operation: 'given', parts: [], more: undefined };
  return { ...node, forBrokers: { node: bare, owner } };
}
