import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { followFeed } from '@payapay/client';
import { API_LIMITS } from '../access/limits';
import { Streams } from './streams';

/** 100 megabytes in all, which no socket's buffers hold. */
const [LAST, FILLING] = [500, 'x'.repeat(200_000)];

it('cuts off a reader that stalls, reads no further for it, and lets it resume without a loss', async () => {
  jest.replaceProperty(API_LIMITS, 'timeToDrain', 200 as never);
  const streams = new Streams({ durableTo: 1 } as never, { holderOf: jest.fn() } as never, console as never);
  const request = { caller: { name: 'desk', role: 'broker', broker: 'K1' } } as never;
  let furthest = 0;
  const read = (after: number) => {
    furthest = after;
    // Once the reader has been cut off, small messages save the test's time.
    const filling = ended.length === 0 ? FILLING : '';
    return Promise.resolve({ messages: after < LAST ? [{ seq: after + 1, filling }] : [], last: LAST });
  };
  const ended: number[] = [];
  const server = createServer(({ url }, raw) => {
    const after = Number(/after=(\d+)/.exec(url)[1]);
    void streams.send(request, { raw, hijack: jest.fn() } as never, after, read).then(() => {
      ended.push(furthest);
      server.emit('ended');
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const taken = [];
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  for await (const { seq } of followFeed({ address, key: 'key' }, '/v1/market-data', {})) {
    if (taken.push(seq) === 1 && ended.length === 0) await once(server, 'ended');
    if (seq === LAST) break;
  }
  server.closeAllConnections();
  server.close();
  expect(ended[0]).toBeLessThan(LAST / 2);
  expect(taken).toEqual(Array.from({ length: LAST }, (_, index) => index + 1));
});
