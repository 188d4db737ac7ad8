import { emptyTopic } from '@payapay/adapters/kafka';
import { CheckFailed, UsageError } from '@payapay/cli';
import { BusSettings, kafkaOf, loadSettings, MarketSettings } from '@payapay/settings';

/** Empties some of the market's topics. The reports service sees that, and fills each again from its first message. */
export async function resetTopics(topics: string[]): Promise<string> {
  const { market } = await loadSettings(MarketSettings);
  const kafka = kafkaOf(await loadSettings(BusSettings));
  const foreign = topics.find((topic) => !topic.startsWith(`${market}.`));
  if (foreign !== undefined)
    throw new UsageError(`${foreign} is no topic of the market ${market}; nothing was emptied`);
  for (const topic of topics) {
    await emptyTopic(kafka, topic).catch((error: Error) => {
      throw new CheckFailed(`${topic} was not emptied: ${error.message}`);
    });
  }
  return ['Emptied these, which the reports service fills again within a minute', ...topics].join('\n  ');
}
