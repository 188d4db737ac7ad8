import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { built } from '../processes';

export interface Ending {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** The built `payapay` command as a child process. It has no setting but those given. */
export class Payapay {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Ending>;
  stdout = '';
  stderr = '';
  private listening?: Promise<string>;

  constructor(args: string[], settings: Record<string, string> = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PAYAPAY_'));
    const env = { ...Object.fromEntries(inherited), ...settings };
    this.child = spawn(process.execPath, [built('apps/payapay/src/main.js'), ...args], { env });
    this.child.stdout.setEncoding('utf8').on('data', (text: string) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => (this.stderr += text));
    this.ended = new Promise((resolve) =>
      this.child.once('close', (status) => resolve({ status, stdout: this.stdout, stderr: this.stderr })),
    );
  }

  /** Waits until it says where it listens. */
  address(): Promise<string> {
    return (this.listening ??= new Promise((resolve, reject) => {
      const look = (): void => {
        const [, address] = /^Listening on (\S+)\n/m.exec(this.stdout) ?? [];
        if (address) resolve(address);
      };
      look();
      this.child.stdout.on('data', look);
      void this.ended.then(({ status, stderr }) => reject(new Error(`payapay ended with ${status}: ${stderr}`)));
    }));
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Ending> {
    this.child.kill(signal);
    return this.ended;
  }
}

export const payapay = (args: string[], settings?: Record<string, string>): Promise<Ending> =>
  new Payapay(args, settings).ended;
