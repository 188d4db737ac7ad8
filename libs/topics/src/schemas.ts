import delivery from '../schemas/delivery.json';
import executions from '../schemas/executions.json';
import margin from '../schemas/margin.json';
import marketData from '../schemas/market-data.json';
import orders from '../schemas/orders.json';
import settlement from '../schemas/settlement.json';
import trades from '../schemas/trades.json';
import type { TopicKind } from './names';

/** A JSON Schema (draft 7) with one alternative for each type of message. */
export interface TopicSchema {
  title: string;
  description: string;
  oneOf: { title: string; description?: string }[];
}

/** `node tools/topic-schemas.mjs` writes them from `TopicShapes`. They allow other fields, since some may be added. */
export const TOPIC_SCHEMAS: Record<TopicKind, TopicSchema> = {
  orders,
  trades,
  margin,
  delivery,
  'market-data': marketData,
  settlement,
  executions,
};
