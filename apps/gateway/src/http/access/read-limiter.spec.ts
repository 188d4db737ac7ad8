import { COSTS } from '@payapay/api';
import { OverBudget } from '@payapay/runtime';
import { ReadLimiter } from './read-limiter';

const [A, B] = [{ name: 'a' }, { name: 'b' }];
let [now, limiter] = [0, undefined as unknown as ReadLimiter];

beforeEach(() => {
  [now, limiter] = [0, new ReadLimiter({ rateLimit: 1, readLimit: 250 })];
  jest.spyOn(performance, 'now').mockImplementation(() => now);
});
afterEach(() => jest.restoreAllMocks());

const spend = (key: { name: string }, spent: number, cost: 'small' | 'large' = 'large') =>
  limiter.run(key, cost, (meter) => meter.charge(spent));

it('turns away a key that has overdrawn its time, for as long as it takes to earn that back', async () => {
  // Two minutes at 250 ms a second save up 30,000 ms. The 600 beyond take 2.4 seconds to earn.
  await spend(A, 30_600);
  await expect(spend(A, 0)).rejects.toMatchObject({ kind: 'too-many-requests', secondsToWait: 3 });
  now += 2000;
  await expect(spend(A, 0)).rejects.toMatchObject({ secondsToWait: 1 });
  now += 1000;
  await expect(spend(A, 0)).resolves.toBeUndefined();
});

it("gives all a broker's keys one allowance", async () => {
  const [first, second] = [A, B].map((key) => ({ ...key, broker: 'K1' }));
  await spend(first, 100_000);
  await expect(spend(second, 0)).rejects.toMatchObject({ kind: 'too-many-requests' });
});

it("leaves another key, and the same key's small reads, their own time", async () => {
  await spend(A, 100_000);
  await expect(Promise.all([spend(B, 1), spend(A, 1, 'small')])).resolves.toHaveLength(2);
});

it('charges a read that was stopped its whole budget, and turns away those that waited behind', async () => {
  const stopped = () => limiter.run(A, 'large', ({ budget }) => Promise.reject(new OverBudget(budget)));
  const outcomes = await Promise.allSettled([stopped(), stopped(), stopped(), stopped()]);
  const tooLarge = { reason: { kind: 'too-large', message: expect.stringContaining('budget of 10 seconds') } };
  expect(outcomes).toMatchObject([tooLarge, tooLarge, tooLarge, { reason: { kind: 'too-many-requests' } }]);
});

it("works on one large read of a key at a time, so that another key's is next, and keeps only so many waiting", async () => {
  const started: string[] = [];
  const read = (key: { name: string }) =>
    limiter.run(key, 'large', () => {
      started.push(key.name);
      return new Promise(setImmediate);
    });
  const open = [...Array.from({ length: COSTS.large.open }, () => read(A)), read(B)];
  await expect(read(A)).rejects.toThrow('may have 32 large reads open at once');
  await Promise.all(open);
  expect(started.slice(0, 3)).toEqual(['a', 'b', 'a']);
});
