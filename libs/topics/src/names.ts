import { hash } from 'node:crypto';
import type { BrokerId } from '@payapay/kernel';
import { OPERATOR_TOPICS, type OperatorTopic } from '@payapay/messages';

/** The topics of which each broker has its own. */
export const BROKER_TOPICS = ['settlement', 'executions', 'drop-copy'] as const;
/** Those that anyone may read. */
export const PUBLIC_TOPICS = ['market-data', 'depth'] as const;
/** Those that reports publishes. */
export const REPORTED_TOPICS = [...OPERATOR_TOPICS, ...PUBLIC_TOPICS, ...BROKER_TOPICS] as const;
export const TOPIC_KINDS = [...REPORTED_TOPICS, 'risk'] as const;

export type BrokerTopic = (typeof BROKER_TOPICS)[number];
export type PublicTopic = (typeof PUBLIC_TOPICS)[number];
export type TopicKind = (typeof TOPIC_KINDS)[number];

/** One of a market's outward topics. */
export type Feed =
  { kind: OperatorTopic | PublicTopic | 'risk'; broker?: undefined } | { kind: BrokerTopic; broker: BrokerId };

/** What each message of a topic gives as its `schema`. The version rises only if a reader could break. */
export const schemaName = <Kind extends TopicKind>(kind: Kind): `payapay.${Kind}.v1` => `payapay.${kind}.v1`;

/** Kafka allows 249 characters in all; this leaves over 100 for the market's name. */
const LONGEST_SUFFIX = 128;
const KEPT_OF_A_LONG_SUFFIX = 62;

/**
 * Latin letters, digits and `-` stay; any other UTF-16 unit becomes `_` and four hex digits. No `.` is left, since
 * Kafka takes names that differ only in `.` and `_` for the same. An id too long for that ends in `__` and its hash.
 */
function suffixOf(broker: BrokerId): string {
  const escaped = broker.replace(/[^A-Za-z0-9-]/g, (unit) => `_${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  if (escaped.length <= LONGEST_SUFFIX) return escaped;
  return `${escaped.slice(0, KEPT_OF_A_LONG_SUFFIX)}__${hash('sha256', escaped)}`;
}

/** `payapay.trades`, or `payapay.settlement.K1`. Any broker id gives a legal Kafka name, and no two give the same. */
export const topicName = (market: string, { kind, broker }: Feed): string =>
  broker === undefined ? `${market}.${kind}` : `${market}.${kind}.${suffixOf(broker)}`;
