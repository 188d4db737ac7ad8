import { type ChildProcess, spawn } from 'node:child_process';
import { built, eventually, kill } from '../processes';

export type Settings = Record<string, string>;

export const PROGRAM = built('apps/payapay/src/main.js');
const RESTART_MS = 200;
/** The services can take minutes to start or to move on a machine that has other work. */
export const LONGEST_WAIT_MS = 300_000;

/** This process's environment with none of its own market's settings, which could point a test at a real cluster. */
export const environmentWith = (settings: Settings): NodeJS.ProcessEnv => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('PAYAPAY_'))),
  ...settings,
});

/** `payapay service NAME`, started again whenever it exits, as a container's restart policy would have it. */
export class ServiceProcess {
  /** How each of its lives ended: an exit status or a signal. */
  readonly exits: (number | string)[] = [];
  /** The end of what it has logged. */
  output = '';
  private child?: ChildProcess;
  private restart?: NodeJS.Timeout;
  private stopped = false;

  constructor(
    readonly name: string,
    readonly port: number,
    private readonly settings: Settings,
  ) {
    this.start();
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  ready(): Promise<void> {
    return eventually(async () => {
      const answer = await fetch(`${this.url}/ready`).catch(() => undefined);
      const body = await answer?.text();
      if (!answer?.ok) throw new Error(`${this.name} is not ready: ${body ?? 'no answer'}\n${this.output}`);
    }, LONGEST_WAIT_MS);
  }

  /** `kill -9`. It comes back by itself. */
  async crash(): Promise<void> {
    if (this.child) await kill(this.child);
  }

  /** It keeps its connections, and answers nothing. */
  freeze(): void {
    this.child?.kill('SIGSTOP');
  }

  thaw(): void {
    this.child?.kill('SIGCONT');
  }

  async stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
    this.stopped = true;
    clearTimeout(this.restart);
    if (this.child) await kill(this.child, signal);
  }

  private start(): void {
    const child = (this.child = spawn(process.execPath, [PROGRAM, 'service', this.name], {
      env: environmentWith({ ...this.settings, PAYAPAY_PORT: String(this.port) }),
      stdio: ['ignore', 'ignore', 'pipe'],
    }));
    const orphaned = (): unknown => child.kill('SIGKILL');
    process.once('exit', orphaned);
    child.stderr.on('data', (chunk: Buffer) => (this.output = this.output.slice(-8000) + chunk.toString()));
    child.once('exit', (status, signal) => {
      process.off('exit', orphaned);
      this.exits.push(status ?? String(signal));
      if (!this.stopped) this.restart = setTimeout(() => this.start(), RESTART_MS);
    });
  }
}
