import { resolve } from 'node:path';
import { addDays, dateOf, type JalaliDate, momentOn, tehranMoment } from '@payapay/kernel';
import { type Command, toJson } from '@payapay/messages';
import { type FlowDay, loadFlow } from '../support/flow';
import type { Sample } from '../support/line';
import { orderCommand, setUp } from '../support/market';
import { exchange } from './client';

/** How the flow is sent. */
export interface Sending {
  /** Commands in a request; 1 sends no array. */
  atOnce: number;
  connections: number;
  /** How many commands, if not the whole flow. */
  most?: number;
  /** Requests a second, if each is due at its own time and not as soon as a connection is free. */
  pace?: number;
}

export const BARE_ROUTE = resolve(__dirname, 'bare-route.js');

export const ARRAYS: Sending = { atOnce: 100, connections: 8 };

const yesterday = (): JalaliDate => addDays(dateOf(tehranMoment(Date.now())), -1);

export const lifeFromYesterday = (): { firstDay: JalaliDate; lastDay: JalaliDate } => ({
  firstDay: yesterday(),
  lastDay: addDays(yesterday(), 60),
});

/** Settings with which a process's real clock starts from 10:00 yesterday. */
export const inSession = (): Record<string, string> => ({
  NODE_OPTIONS: `--require ${JSON.stringify(resolve(__dirname, 'shifted-clock.js'))}`,
  BENCH_CLOCK_SHIFT: String(momentOn(yesterday(), '10:00') - tehranMoment(Date.now())),
});

/** The flow's contracts trade side by side, each in its own order. */
function* sideBySide(flow: FlowDay[]): Generator<Command> {
  for (let index = 0; flow.some(({ commands }) => index < commands.length); index++) {
    for (const { symbol, commands } of flow) {
      const command = commands[index];
      if (command) yield orderCommand(command, symbol);
    }
  }
}

const bodiesOf = (commands: Command[], atOnce: number): string[] =>
  Array.from({ length: Math.ceil(commands.length / atOnce) }, (_, index) =>
    toJson(atOnce === 1 ? commands[index] : commands.slice(index * atOnce, (index + 1) * atOnce)),
  );

export async function setMarketUp(address: string): Promise<void> {
  const commands = Array.from(setUp(loadFlow()), (command) =>
    command.type === 'ListContract' ? { ...command, ...lifeFromYesterday() } : command,
  );
  const { refusals } = await exchange(address, bodiesOf(commands, 100), 1);
  if (refusals > 0) throw new Error(`${refusals} commands of the set-up were refused`);
}

/** Trading is continuous here, so a few cancels come for an order that has filled, and are refused. */
export async function sendFlow(address: string, { atOnce, connections, most, pace }: Sending): Promise<Sample> {
  const commands = [...sideBySide(loadFlow())].slice(0, most);
  const { seconds, p50, p99, refusals } = await exchange(address, bodiesOf(commands, atOnce), connections, pace);
  const refused = (100 * refusals) / commands.length;
  if (refused > 10) throw new Error(`${refusals} of ${commands.length} commands were refused`);
  const besides = { 'p50, in ms': p50, 'p99, in ms': p99, 'refused, in %': refused };
  return { value: commands.length / seconds, besides };
}
