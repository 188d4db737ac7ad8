import type { Read } from './reads';

export const LARGEST_PAGE = 1000;

/** A read of all the pages of a list that stays short, such as the brokers. */
export const whole = <Answer extends { items: unknown[]; next?: string }>(read: Read<Answer>): Read<Answer> => ({
  ...read,
  async send(client, query) {
    const pages = [await read.send(client, { ...query, limit: LARGEST_PAGE })];
    for (let cursor = pages[0]?.next; cursor !== undefined; cursor = pages.at(-1)?.next) {
      pages.push(await read.send(client, { ...query, cursor, limit: LARGEST_PAGE }));
    }
    return { ...(pages.at(-1) as Answer), items: pages.flatMap(({ items }) => items) };
  },
});
