import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Backbone, Cluster } from '@payapay/testing/cluster';
import { OPERATOR_KEY, TELL_PEAK_MEMORY } from '../support/command-line';
import { flowName } from '../support/flow';
import { ARRAYS, inSession, sendFlow, setMarketUp } from '../http/live-flow';
import type { Line, Sample } from '../support/line';
import { served } from './serve';

/** The peak memory is that of the services added up, without Kafka's and the store's. */
async function sendToCluster(backbone: Backbone, folder: string): Promise<Sample> {
  const [clock, peaks] = [inSession(), join(folder, 'peaks')];
  const settings = {
    ...clock,
    NODE_OPTIONS: `${clock.NODE_OPTIONS} --require ${JSON.stringify(TELL_PEAK_MEMORY)}`,
    BENCH_PEAKS: peaks,
    PAYAPAY_OPERATOR_KEY: OPERATOR_KEY,
  };
  const cluster = await Cluster.start(backbone, folder, { clock: 'real', settings });
  const sample = await setMarketUp(cluster.url)
    .then(() => sendFlow(cluster.url, ARRAYS))
    .finally(() => cluster.stop('SIGTERM'));
  const lines = readFileSync(peaks, 'utf8').trim().split('\n');
  return { ...sample, peakBytes: lines.reduce((sum, bytes) => sum + Number(bytes), 0) };
}

export const clusterLine: Line = {
  name: 'cluster',
  describe: () => `${flowName()} in arrays of 100, to eight processes on three real Kafka nodes and a real PostgreSQL`,
  unit: 'commands a second',
  subject: {
    name: 'the cluster',
    async run({ scratch }) {
      const backbone = await Backbone.start(scratch, { links: 'none' });
      return sendToCluster(backbone, scratch).finally(() => backbone.stop());
    },
  },
  baseline: served(ARRAYS),
  target: { atLeast: 1 / 3 },
};
