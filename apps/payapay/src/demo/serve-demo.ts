import { rmSync } from 'node:fs';
import { clearingHouseCommands, firstOrder, Traders } from '@payapay/apps/demo';
import { Sequencer } from '@payapay/apps/gateway';
import { signedInLink } from '@payapay/apps/gateway/http';
import { UsageError } from '@payapay/cli';
import { readScenario } from '@payapay/input';
import { timestampOf } from '@payapay/kernel';
import { type Running, untilStopped } from '@payapay/launch';
import type { Caller } from '@payapay/messages';
import type { LogLevel } from '@payapay/operations';
import { type Flags, GatewaySettings, loadSettings, ProcessSettings, wrongSetting } from '@payapay/settings';
import { withStoppedMarket } from '../assembly/stopped-market';
import { issueKey, keyringAt } from '../keys/keyring';
import { OPERATOR, submissionOf } from '../run/submissions';
import { serveMarket } from '../serve/serve-market';
import { DEMO_SCENARIO, temporaryFolder } from './scenario';

type Keys = Map<Caller, string>;

/** Its welcome is not to be lost among log lines. */
class DemoSettings extends ProcessSettings {
  override logLevel: LogLevel = 'warn';
}

const OPERATOR_NAME = 'demo-operator';
/** Enough that the console opens on full books and a list of trades. */
const FIRST_TURNS = 60;

/** Only a key's hash is kept, so a demo that is served again needs new keys, under new names. */
async function issueKeys(sequencer: Sequencer): Promise<Keys> {
  const { keys, directory } = sequencer.state;
  const ending = keys.size === 0 ? '' : `-${keys.size}`;
  const holders: Caller[] = [
    { name: OPERATOR_NAME + ending, role: 'operator' },
    { name: `demo-auditor${ending}`, role: 'auditor' },
    ...[...directory.brokers.values()].map((broker): Caller => ({
      name: `demo-${broker}${ending}`,
      role: 'broker',
      broker,
    })),
  ];
  const issued: Keys = new Map();
  for (const holder of holders) issued.set(holder, await issueKey(keyringAt(sequencer), holder));
  return issued;
}

/** The scenario ends in the middle of a session. */
const prepare = (folder: string): Promise<Keys> =>
  withStoppedMarket(folder, async (sequencer, entries) => {
    if (entries === 0) {
      sequencer.open('simulated');
      for await (const lines of readScenario(DEMO_SCENARIO)) await sequencer.play(lines.map(submissionOf));
      await sequencer.play(clearingHouseCommands().map((command) => ({ command, caller: OPERATOR })));
    } else if (!sequencer.state.keys.has(OPERATOR_NAME)) {
      throw new UsageError(`${folder} holds a market that is not the demo; leave out either --demo or --data`);
    }
    return issueKeys(sequencer);
  });

async function welcome(
  { address, server }: Running,
  keys: Keys,
  kept: string | undefined,
  trading: boolean,
): Promise<string> {
  const first = await firstOrder(server, [...keys.keys()]);
  const curl = first && [
    'Place an order and get a fill:',
    `  curl ${address}/v1/commands -H 'Authorization: Bearer ${keys.get(first.caller)}' ` +
      `-H 'Content-Type: application/json' -d '${JSON.stringify(first.order)}'`,
    '',
  ];
  const [operatorKey = ''] = keys.values();
  return [
    `Listening on ${address}`,
    `The example market's simulated clock stands at ${timestampOf(server.get(Sequencer).now).slice(0, 16)}.`,
    ...(trading ? ['Simulated traders are trading, and move it on.'] : []),
    `Every route is described at ${address}/docs`,
    '',
    'Open the console as the operator:',
    `  ${signedInLink(address, operatorKey)}`,
    '',
    'Keys:',
    ...[...keys].map(([{ role, broker = '' }, key]) => `  ${`${role} ${broker}`.padEnd(14)} ${key}`),
    '',
    ...(curl ?? []),
    `Ctrl-C stops it. ${kept === undefined ? 'Nothing is kept.' : `The market is kept in ${kept}.`}`,
  ].join('\n');
}

/** Plays the example market and serves it. Without `--data` it lives in a temporary folder, so any number can run. */
export async function serveDemo(flags: Flags, kept: string | undefined, trading: boolean): Promise<void> {
  const listening = await loadSettings(DemoSettings, flags);
  const serving = {
    ...listening,
    ...(await loadSettings(GatewaySettings, flags)),
    anyPort: listening.port === undefined,
  };
  if (serving.clock === 'real') throw wrongSetting('CLOCK', flags, 'cannot be real for the demo, which is set in 1402');
  const folder = kept ?? temporaryFolder();
  let keys: Keys = new Map();
  try {
    await untilStopped(
      async () => {
        keys = await prepare(folder);
        return serveMarket(folder, serving);
      },
      async (running) => {
        const traders = trading ? new Traders(running.server) : undefined;
        for (let turn = 0; traders && turn < FIRST_TURNS; turn++) await traders.turn();
        console.log(await welcome(running, keys, kept, trading));
        traders?.run().catch((err: unknown) => running.logger.error({ err }, 'The simulated traders have stopped'));
      },
    );
  } finally {
    if (kept === undefined) rmSync(folder, { recursive: true, force: true });
  }
}
