import type { DailyStress } from '@payapay/api';
import { toJson } from '@payapay/messages';
import type { Bus } from '@payapay/runtime';
import { topicName } from '@payapay/topics';

/**
 * Sends the results that the topic lacks. If its last message is of a day end that this log does not have, as after a
 * restore, all are sent again: each names its seal, and a later message of one `seq` replaces an earlier.
 */
export async function publishResults(bus: Bus, market: string, results: readonly DailyStress[]): Promise<void> {
  const topic = topicName(market, { kind: 'risk' });
  const last = await bus.last(topic);
  const { hash } = last === undefined ? { hash: undefined } : (JSON.parse(last) as DailyStress);
  const lacking = results.slice(results.findLastIndex((result) => result.hash === hash) + 1);
  if (lacking.length > 0)
    await bus.publish(
      topic,
      lacking.map((result) => toJson(result)),
    );
}
