import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { toJson } from '@payapay/messages';
import { secondsOf } from './line';

export const PAYAPAY = resolve(__dirname, '../../apps/payapay/src/main.js');
export const TELL_PEAK_MEMORY = resolve(__dirname, 'tell-peak-memory.js');
const MEASURED = ['--require', TELL_PEAK_MEMORY];

export const OPERATOR_KEY = 'a-key-for-the-benchmark';

export interface Measured {
  seconds: number;
  peakBytes: number;
}

/** A command of `payapay`, from the start of its process to its end. */
export function measured(...args: string[]): Measured {
  let peakBytes = 0;
  const seconds = secondsOf(() => {
    const { status, output } = spawnSync(process.execPath, [...MEASURED, PAYAPAY, ...args], {
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    });
    if (status !== 0) throw new Error(`payapay ${args[0]} failed: ${output[2]}`);
    peakBytes = Number(output[3]);
  });
  return { seconds, peakBytes };
}

export function writeScenario(commands: Iterable<object>, file: string): void {
  writeFileSync(file, Array.from(commands, (command) => `${toJson(command)}\n`).join(''));
}

/** `payapay run`, which must refuse nothing. */
export function runFile(scenario: string, out: string): Measured {
  const result = measured('run', scenario, '--out', out);
  const [, rejection] = readFileSync(join(out, 'rejections.csv'), 'utf8').split('\n');
  if (rejection) throw new Error(`payapay run refused a command: ${rejection}`);
  return result;
}

export function runScenario(commands: Iterable<object>, out: string): Measured {
  writeScenario(commands, `${out}.jsonl`);
  return runFile(`${out}.jsonl`, out);
}

/** A server in a process of its own, whose first line of output ends with its address. */
export class Listening {
  private constructor(
    private readonly child: ChildProcess,
    readonly address: string,
  ) {}

  static async start(args: string[], settings: Record<string, string> = {}): Promise<Listening> {
    const env = { PATH: process.env.PATH, PAYAPAY_LOG_LEVEL: 'error', ...settings };
    const child = spawn(process.execPath, [...process.execArgv, ...MEASURED, ...args], {
      env,
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    });
    process.once('exit', () => child.kill('SIGKILL'));
    for await (const line of createInterface(child.stdout as Readable)) {
      return new Listening(child, line.slice(line.indexOf('http://')));
    }
    throw new Error(`${args.join(' ')} ended before it listened`);
  }

  /** `payapay serve`, once it is ready. */
  static async serve(folder: string, settings: Record<string, string> = {}): Promise<Listening> {
    const args = [PAYAPAY, 'serve', '--data', folder, '--port', '0'];
    const server = await Listening.start(args, { PAYAPAY_OPERATOR_KEY: OPERATOR_KEY, ...settings });
    while (!(await fetch(`${server.address}/ready`)).ok) await sleep(10);
    return server;
  }

  /** Gives its peak memory. */
  async stop(): Promise<number> {
    const told = text(this.child.stdio[3] as Readable);
    this.child.kill('SIGTERM');
    await once(this.child, 'exit');
    return Number(await told);
  }
}
