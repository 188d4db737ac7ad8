import { MarginModule } from '@payapay/apps/margin';
import { launch, type Running } from '@payapay/launch';
import { RuntimeModule } from '@payapay/nest';
import { createLogger } from '@payapay/operations';
import { InternalModule, parsed, type Peers, RemoteQueryBus } from '@payapay/queries';
import { ProcessSettings } from '@payapay/settings';
import { smallMarket } from '../gateway/small-market';

const SECRET = 'the-secret-of-this-cluster';
let margin: Running;
let bus: RemoteQueryBus;

/** Margin alone behind its internal routes, as on a cluster, but on a log in memory. */
beforeAll(async () => {
  const [{ log, host }, logger] = [await smallMarket(), createLogger('margin', 'error')];
  await host.durable();
  margin = await launch({
    ...{ service: 'margin', settings: new ProcessSettings(), defaultPort: 0, logger },
    imports: [RuntimeModule.forRoot({ log, startsLater: true }), MarginModule, InternalModule.register(SECRET)],
    close: () => Promise.resolve(),
  });
  await margin.started;
  bus = new RemoteQueryBus(host, { addresses: { margin: [margin.address] }, secret: SECRET } as Peers, logger);
});
afterAll(() => margin.stop());

const whatIf = (budget: number) => bus.reply('margin', { query: 'whatIf', question: { account: 'A' }, now: 0, budget });

it("a cluster's service stops a query at the budget that the gateway gave, and says so", async () => {
  await expect(whatIf(1)).rejects.toMatchObject({
    kind: 'too-large',
    message: expect.stringContaining('0.001 seconds'),
  });
});

it('it answers a what-if from a reader thread of its own, with what that cost', async () => {
  const { bytes, spent } = await whatIf(60_000);
  expect(parsed(bytes)).toMatchObject({ funds: { balance: '100000' } });
  expect(spent).toBeGreaterThan(0);
});

it('it finds nothing for an unknown account, and gives its status', async () => {
  expect(await bus.ask('margin', 'account', { account: 'Z' }, 0)).toBeUndefined();
  expect(await bus.statusOf('margin')).toMatchObject({ ready: true });
});
