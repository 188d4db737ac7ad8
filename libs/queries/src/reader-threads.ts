import { serialize } from 'node:v8';
import type { MessagePort } from 'node:worker_threads';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { builtModule } from '@payapay/cli';
import { MINUTE } from '@payapay/kernel';
import { LOGGER, type Logger, Problem } from '@payapay/operations';
import { type Answered, OverBudget } from '@payapay/runtime';
import Piscina from 'piscina';
import { Turns } from './turns';

/** A module for a reader thread. Its work is plain JavaScript, which can be stopped at any point. */
export interface JobModule<Input> {
  work: (input: Input, port?: MessagePort) => string | Promise<string>;
}

export interface Job<Input> {
  /** The compiled file of a `JobModule`. */
  module: string;
  input: Input;
  /** For a job that asks for more as it goes. */
  port?: MessagePort;
}

const THREADS = 2;
const HEAP_MEGABYTES = 512;

function startPool(logger: Logger): Piscina {
  const pool = new Piscina({
    filename: builtModule('libs/queries/src/reader-thread'),
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: 5 * MINUTE,
    // Where cores are few, orders go first.
    niceIncrement: 5,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    recordTiming: false,
  });
  return pool.on('error', (err: unknown) => logger.warn({ err }, 'A reader thread failed'));
}

/** The threads that work out large answers, away from those that decide and write. They start when first needed. */
@Injectable()
export class ReaderThreads implements OnModuleDestroy {
  /** Jobs wait here and not in the pool, so that waiting uses none of their budget. */
  private readonly turns = new Turns(THREADS);
  private pool?: Piscina;
  private stopping = false;

  constructor(@Inject(LOGGER) private readonly logger: Logger) {}

  /**
   * The input is copied at once, so it may share parts with a state that moves on. A job that takes more than `budget`
   * milliseconds is ended together with its thread.
   */
  async run<Input>({ input, ...job }: Job<Input>, budget: number): Promise<Answered> {
    const start = performance.now();
    const copy = serialize(input);
    const copying = performance.now() - start;
    const { bytes, spent } = await this.inTurn({ ...job, input: copy }, budget);
    return { bytes, spent: copying + spent };
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping = true;
    await this.pool?.destroy();
  }

  private inTurn(job: Job<Uint8Array>, budget: number): Promise<Answered> {
    return this.turns.take(async () => {
      this.refuseIfStopping();
      const pool = (this.pool ??= startPool(this.logger));
      const signal = AbortSignal.timeout(budget);
      try {
        return (await pool.run(job, { signal, transferList: job.port && [job.port] })) as Answered;
      } catch (error) {
        this.refuseIfStopping();
        if (signal.aborted) throw new OverBudget(budget);
        if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
        throw new Problem(
          'too-large',
          `The query was stopped at its budget of ${HEAP_MEGABYTES} MB; ask for less at once`,
        );
      }
    });
  }

  private refuseIfStopping(): void {
    if (this.stopping) throw new Problem('unavailable', 'The market is stopping');
  }
}
