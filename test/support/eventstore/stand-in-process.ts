import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { built, freePorts, kill } from '../processes';
import { type Mishap, urlOfStandIn } from './stand-in';

/** The stand-in in a process of its own, run from the build. */
export class StandInProcess {
  private child?: ChildProcess;

  private constructor(
    private readonly folder: string,
    private readonly port: number,
  ) {}

  static async start(folder: string): Promise<StandInProcess> {
    const [port = 0] = await freePorts(1);
    const standIn = new StandInProcess(folder, port);
    await standIn.comeUp();
    return standIn;
  }

  get url(): string {
    return urlOfStandIn(this.port);
  }

  async comeUp(): Promise<void> {
    this.child = fork(built('test/support/eventstore/main.js'), [this.folder, String(this.port)], {
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      execArgv: [],
    });
    await this.report(this.child);
  }

  /** `kill -9`. What it has stored stays in its folder. */
  async goDown(): Promise<void> {
    if (this.child) await kill(this.child);
  }

  /** Queues mishaps for the next appends, and says how many are yet to happen. */
  suffer(...mishaps: Mishap[]): Promise<number> {
    const child = this.child as ChildProcess;
    child.send(mishaps);
    return this.report(child);
  }

  private async report(child: ChildProcess): Promise<number> {
    const settled = new AbortController();
    const [report] = (await Promise.race([
      once(child, 'message', settled),
      once(child, 'exit', settled).then(() => Promise.reject(new Error('The EventStoreDB stand-in has exited'))),
    ]).finally(() => settled.abort())) as [{ mishapsLeft: number }];
    return report.mishapsLeft;
  }
}
