import { Listening } from '../support/command-line';
import { flowName } from '../support/flow';
import { ARRAYS, BARE_ROUTE, inSession, sendFlow, type Sending, setMarketUp } from '../http/live-flow';
import type { Line, Trial } from '../support/line';
import { peer } from '../support/peer';

export const SINGLES: Sending = { atOnce: 1, connections: 64, most: 100_000 };

export const served = (sending: Sending): Trial => ({
  name: 'payapay serve',
  async run({ scratch }) {
    const server = await Listening.serve(scratch, inSession());
    await setMarketUp(server.address);
    return { ...(await sendFlow(server.address, sending)), peakBytes: await server.stop() };
  },
});

export const arraysLine: Line = {
  name: 'arrays',
  describe: () => `${flowName()} over HTTP, in arrays of 100 from 8 connections, acknowledged durably`,
  unit: 'commands a second',
  subject: served(ARRAYS),
  baseline: peer,
  target: { atLeast: 1 / 8 },
};

export const singlesLine: Line = {
  name: 'singles',
  describe: () => `the first 100,000 commands of ${flowName()}, one a request from 64 connections`,
  unit: 'commands a second',
  subject: served(SINGLES),
  baseline: {
    name: 'a bare Nest route',
    async run() {
      const server = await Listening.start([BARE_ROUTE]);
      return { ...(await sendFlow(server.address, SINGLES)), peakBytes: await server.stop() };
    },
  },
  target: { atLeast: 0.6 },
};
