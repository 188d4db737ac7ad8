import { type ChildProcess, spawn } from 'node:child_process';
import { kill, type Link } from '../processes';

const STARTED = 'Kafka Server started';

/** No node outlives this process. */
const running = new Set<ChildProcess>();
process.once('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** One real Kafka process, which is both a broker and a controller. */
export class KafkaNode {
  private child?: ChildProcess;

  constructor(
    readonly id: number,
    /** `HOST:PORT` of its listener for services. */
    readonly server: string,
    /** What carries all that services send it and hear from it. */
    readonly link: Link,
    /** What carries the connections that other nodes make to it. None, unless the cluster's `links` are `all`. */
    readonly peerLinks: readonly Link[],
    /** Its `log.dirs`. */
    readonly data: string,
    private readonly javaArguments: readonly string[],
  ) {}

  /** Resolves once it serves, which takes a majority of the nodes to be up. */
  comeUp(): Promise<void> {
    const child = spawn('java', this.javaArguments, { stdio: ['ignore', 'ignore', 'pipe'] });
    this.child = child;
    running.add(child);
    let recent = '';
    return new Promise((resolve, reject) => {
      child.stderr.on('data', (chunk: Buffer) => {
        recent = recent.slice(-4000) + chunk.toString();
        if (recent.includes(STARTED)) resolve();
      });
      child.once('error', reject).once('exit', () => {
        running.delete(child);
        reject(new Error(`Kafka's node ${this.id} did not start:\n${recent}`));
      });
    });
  }

  async goDown(signal: 'SIGKILL' | 'SIGTERM' = 'SIGKILL'): Promise<void> {
    if (this.child) await kill(this.child, signal);
  }

  /** It keeps its connections and accepts new ones, and answers nothing. */
  freeze(): void {
    this.child?.kill('SIGSTOP');
  }

  thaw(): void {
    this.child?.kill('SIGCONT');
  }
}
