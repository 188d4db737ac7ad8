import { addDays, dateOf, tehranMoment } from '@payapay/kernel';
import { SERVICE_NAMES } from '@payapay/runtime';
import { Cluster, Load } from '@payapay/testing/cluster';
import { Scratch } from '@payapay/testing/contracts';
import { Inspection } from '@payapay/testing/drill';
import { eventually } from '@payapay/testing/processes';
import { backbone } from './servers';

const { standIn } = backbone;
const scratch = new Scratch();
let cluster: Cluster;
let load: Load;
let inspection: Inspection;

/** One market for all, so that each test also meets what those before it left behind. */
beforeAll(async () => {
  cluster = await Cluster.start(backbone, scratch.path(), { clock: 'real', store: 'standIn' });
  load = await Load.prepare(cluster, addDays(dateOf(tehranMoment(Date.now())), 1));
  inspection = new Inspection(cluster, load, backbone.kafka.address.internal);
});
afterAll(async () => {
  await Promise.all([load?.abandon(), cluster?.stop(), inspection?.close()]);
  scratch.remove();
});

/** Strikes while requests are in flight, and gives how the services have exited so far. */
async function through(strike: () => Promise<unknown>) {
  load.start();
  try {
    await load.underWay();
    await strike();
    await cluster.ready();
    await load.underWay();
    await inspection.busInUse();
  } finally {
    await load.finish();
  }
  expect([...(await inspection.commands()), ...(await inspection.reportedTopics())]).toEqual([]);
  return cluster.processes.flatMap(({ name, exits }) => exits.map((exit) => `${name} ${exit}`));
}

describe('on the stand-in and a real clock, where commands share rounds, each takes effect once', () => {
  it('when the store is down, during which nothing is acknowledged and nobody is ready', async () => {
    const { clients } = load;
    const exits = await through(async () => {
      await standIn.goDown();
      try {
        for (const { url } of cluster.processes) {
          await eventually(async () => expect((await fetch(`${url}/ready`)).status).toBe(503));
        }
        const [answered, repeats] = [clients.acknowledged.length, clients.repeats];
        await eventually(() => expect(clients.repeats).toBeGreaterThan(repeats + 20));
        expect(clients.acknowledged).toHaveLength(answered);
      } finally {
        await standIn.comeUp();
      }
    });
    expect(exits).toEqual([]);
  });

  it('when appends land but their replies are lost or never come, and others are refused', async () => {
    const exits = await through(async () => {
      // One at a time and then in a run, so that they befall different writers.
      for (const mishaps of [['withholdReply'], ['refuse', 'loseReply'], Array(12).fill('loseReply')]) {
        await standIn.suffer(...mishaps);
        await eventually(async () => expect(await standIn.suffer()).toBe(0));
      }
    });
    expect(exits).toEqual([]);
  });

  it('through kill -9 of every service at once', async () => {
    const exits = await through(() => Promise.all(cluster.processes.map((each) => each.crash())));
    expect(exits).toEqual(SERVICE_NAMES.map((name) => `${name} SIGKILL`));
  });

  it('and the log that all this leaves verifies and recomputes', async () => {
    expect(await inspection.audit()).toEqual([]);
  });

  it('and SIGTERM then ends each service with status 0', async () => {
    await cluster.stop('SIGTERM');
    expect(cluster.processes.map(({ exits }) => exits.at(-1))).toEqual(SERVICE_NAMES.map(() => 0));
  });
});
