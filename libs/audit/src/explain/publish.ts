import { type BrokerId, foldId } from '@payapay/kernel';
import { brokerNamedIn, brokerOrderId, maySend, type CommandType } from '@payapay/messages';
import { BeforeCheckpoint } from '../log/checkpoint';
import { labelOf } from './labels';
import type { Node, Source } from './nodes';
import type { Evidence, Explanation } from './tree';

/** A broker learns who sent its own commands and why. Of the operator's it learns the type, and of others' nothing. */
function evidenceFor(broker: BrokerId | undefined, { sender, cause, ...source }: Source): Evidence {
  const evidence = { type: source.type, entry: source.entry, event: source.event, at: source.at };
  if (broker === undefined || !sender || !cause) return { ...evidence, cause };
  const { type, entry, at, role } = cause;
  if (sender.broker === undefined || !maySend('broker', type as CommandType)) {
    return { ...evidence, cause: { type, entry, at, role } };
  }
  return foldId(sender.broker) === foldId(broker)
    ? { ...evidence, cause: { ...cause, approvedBy: undefined } }
    : evidence;
}

const nodeFor = (broker: BrokerId | undefined, whole: Node): Node =>
  broker !== undefined && whole.forBrokers && whole.forBrokers.owner !== broker ? whole.forBrokers.node : whole;

function aboutFor(broker: BrokerId | undefined, { about, confidential }: Node): Explanation['about'] {
  if (broker === undefined) return confidential ? { ...about, ...confidential } : about;
  if (about?.order === undefined) return about;
  // An order that the account's former broker placed is that broker's to name.
  const { order, ...rest } = about;
  return (brokerNamedIn(order) ?? broker) === broker ? { ...about, order: brokerOrderId(order, broker) } : rest;
}

/**
 * The tree as a reader gets it. A node that is used twice is worked out where it first stands. `since` is the event by
 * which a moved account came to its broker, who is told of none of the account's earlier events.
 */
export function publish(root: Node, broker?: BrokerId, since = 0): Explanation {
  const published = new Map<Node, Explanation>();
  let ids = 0;
  const isShown = ({ ofAccount, event }: Source): boolean => broker === undefined || !ofAccount || event >= since;
  const visit = (whole: Node): Explanation => {
    const node = nodeFor(broker, whole);
    if (node.isIncomplete) throw new BeforeCheckpoint();
    const { key, value, operation, parts, rule, source, more } = node;
    const about = aboutFor(broker, node);
    const named = { key, label: labelOf(key, about), about, value };
    const first = published.get(node);
    if (first) return { ...named, operation: 'above', id: (first.id ??= ++ids), parts: [] };
    const evidence = source && isShown(source) ? evidenceFor(broker, source) : undefined;
    const explanation = { ...named, operation, id: undefined, rule, evidence, more, parts: parts.map(visit) };
    if (parts.length > 0 || source) published.set(node, explanation);
    return explanation;
  };
  return visit(root);
}
