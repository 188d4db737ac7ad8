import { askProcess } from '@payapay/queries';
import { stressAlert } from '../../apps/gateway/src/http/market/stress-alert';
import { withProgress } from '../../apps/payapay/src/risk/progress';
import { RiskService } from '../../apps/risk/src/risk.service';

jest.mock('../../libs/queries/src/ask-process');

const analyst = jest.mocked(askProcess);
const DAY_END = [{ writer: 'gateway', events: [{ type: 'DayEnded' }] }];
let service: RiskService;

beforeEach(() => {
  jest.useFakeTimers();
  analyst.mockReset();
  service = new RiskService({ place: { market: 'm' }, snapshots: '' }, {});
});
afterEach(async () => {
  await service.close();
  jest.useRealTimers();
});

it('day ends that come every second do not put their stress test off', async () => {
  analyst.mockResolvedValue({ results: [{ seq: 1 }] });
  for (let day = 0; day < 6; day++) {
    service.follow(DAY_END);
    await jest.advanceTimersByTimeAsync(1000);
  }
  expect(service.results).toEqual([{ seq: 1 }]);
});

it('a run that fails is tried again a minute later', async () => {
  analyst.mockResolvedValueOnce({ failure: 'The store is down' }).mockResolvedValue({ results: [{ seq: 1 }] });
  service.follow(DAY_END);
  await jest.advanceTimersByTimeAsync(64_000);
  expect(service.behind).toBe(true);
  await jest.advanceTimersByTimeAsync(1000);
  expect([service.behind, service.results]).toEqual([false, [{ seq: 1 }]]);
});

it("brokers who fill their line do not keep the operator's question waiting", async () => {
  const json = Buffer.from('{}');
  analyst.mockImplementation((_, { task }) =>
    task.question.broker ? new Promise(() => undefined) : Promise.resolve({ json }),
  );
  for (let broker = 0; broker < 16; broker++) void service.reply('stress', { broker: `K${broker}` });
  await expect(service.reply('stress', { broker: 'K16' })).rejects.toThrow('Too many inquiries are waiting');
  expect(await service.reply('stress', {})).toMatchObject({ bytes: json });
});

it.each([
  ['is down', () => Promise.reject(new Error('It does not answer'))],
  ['hangs', () => new Promise(() => undefined)],
])('a risk service that %s holds up no other alert', async (_, ask) => {
  const alert = stressAlert({ ask }, {});
  await jest.advanceTimersByTimeAsync(1000);
  expect(await alert).toBeUndefined();
});

it('a long run shows its progress every five seconds where there is no terminal', async () => {
  const written = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const { isTTY } = process.stderr;
  process.stderr.isTTY = false;
  await withProgress(async (show) => {
    for (let second = 1; second <= 12; second++) {
      await jest.advanceTimersByTimeAsync(1000);
      show(() => `${second}`);
    }
  });
  process.stderr.isTTY = isTTY;
  expect(written.mock.calls).toEqual([['5'], ['10']]);
  written.mockRestore();
});
