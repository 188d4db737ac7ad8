import { randomUUID } from 'node:crypto';
import { MAX_ENTRY_BYTES } from '@payapay/messages';
import type { Bus } from '@payapay/runtime';
import { eventually } from '../processes';

/** What every `Bus` keeps to while nothing fails. */
export function busContract(makeBus: () => Bus) {
  let bus: Bus;
  let topic: string;

  async function listen(from: 'start' | 'end', name = topic) {
    const heard: string[] = [];
    const subscription = await bus.subscribe(name, from, (messages) => heard.push(...messages));
    const reaches = (expected: string[]) => eventually(() => expect(heard).toEqual(expected));
    return { heard, subscription, reaches };
  }

  beforeEach(() => {
    bus = makeBus();
    topic = `contract.${randomUUID()}`;
  });
  afterEach(() => bus.close());

  it('hands over a topic from its start, in order, and then what follows', async () => {
    await bus.publish(topic, ['a', 'ب']);
    await bus.publish(topic, ['c']);
    const reader = await listen('start');
    await bus.publish(topic, ['d']);
    await reader.reaches(['a', 'ب', 'c', 'd']);
  });

  it('hands over from the end all that is published once it has subscribed, and nothing older', async () => {
    await bus.publish(topic, ['old']);
    const reader = await listen('end');
    await bus.publish(topic, ['new']);
    await reader.reaches(['new']);
  });

  it('lets a reader come before the topic, and gives each reader every message of its own topic', async () => {
    const readers = await Promise.all([listen('end'), listen('start'), listen('start', `${topic}.other`)]);
    await bus.publish(`${topic}.other`, ['x']);
    await bus.publish(topic, ['a', 'b']);
    await Promise.all([readers[0].reaches(['a', 'b']), readers[1].reaches(['a', 'b']), readers[2].reaches(['x'])]);
  });

  it('hands nothing to a reader that has closed', async () => {
    const [gone, staying] = [await listen('end'), await listen('end')];
    await gone.subscription.close();
    await bus.publish(topic, ['a']);
    await staying.reaches(['a']);
    expect(gone.heard).toEqual([]);
  });

  it("tells a topic's newest message, and none of a missing or empty topic", async () => {
    expect(await bus.last(topic)).toBeUndefined();
    await bus.publish(topic, []);
    expect(await bus.last(topic)).toBeUndefined();
    await bus.publish(topic, ['a', 'b', 'c']);
    expect(await bus.last(topic)).toBe('c');
    expect([await bus.last(topic, 2), await bus.last(topic, 3)]).toEqual(['a', undefined]);
  });

  it('takes several entries of the largest size at once', async () => {
    const reader = await listen('end');
    await bus.publish(
      topic,
      ['ا', 'ب', 'پ'].map((letter) => letter.repeat(MAX_ENTRY_BYTES / 2)),
    );
    const sizes = () => reader.heard.map((message) => `${message[0]} ${Buffer.byteLength(message)}`);
    await eventually(() => expect(sizes()).toEqual(['ا 524288', 'ب 524288', 'پ 524288']));
  });

  it('takes thousands of small messages at once, in order', async () => {
    const messages = Array.from({ length: 5000 }, (_, index) => String(index).padEnd(250));
    await bus.publish(topic, messages);
    const { heard } = await listen('start');
    await eventually(() => expect(heard.length).toBe(messages.length));
    expect(heard).toEqual(messages);
  });
}
