import { Inject, Injectable } from '@nestjs/common';
import { SECOND } from '@payapay/kernel';
import { PORTS, type RuntimePorts } from '@payapay/nest';
import { Host } from '@payapay/runtime';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { diskOf } from './disk';
import { OPERATIONS, type OperationsOptions } from './options';
import { Readiness } from './readiness';
import { within } from './within';

type GaugeValue = number | boolean | undefined;

const TIME_TO_READ = 2 * SECOND;

/** This process's metrics. Figures are read when they are scraped, so that they cost a request nothing. */
@Injectable()
export class Metrics {
  readonly registry = new Registry();
  private readonly responses = new Map<number, number>();

  constructor(
    @Inject(Host) host: Host,
    @Inject(PORTS) { log }: RuntimePorts,
    @Inject(Readiness) readiness: Readiness,
    @Inject(OPERATIONS) { service, folder }: OperationsOptions,
  ) {
    this.registry.setDefaultLabels({ service });
    collectDefaultMetrics({ register: this.registry });
    this.gauge('ready', 'Whether /ready answers 200.', () => readiness.obstacle === undefined);
    this.gauge('log_entry', 'The last durable entry that the service has taken in.', () => host.durableTo);
    this.gauge('log_unstored_entries', 'Entries decided and not yet durable.', () => host.head.number - host.durableTo);
    this.gauge(
      'log_stalled',
      'Whether the log refuses appends or reads.',
      () => host.status.current.state === 'stalled',
    );
    this.gauge('lag_entries', 'Entries of the log that the service has yet to take in.', async () =>
      Math.max(0, ((await log.last())?.number ?? 0) - host.head.number),
    );
    this.disk('disk', 'its folder', folder);
    this.counter('http_responses_total', 'HTTP responses, by status.', 'status', () => this.responses);
  }

  countResponse(status: number): void {
    this.responses.set(status, (this.responses.get(status) ?? 0) + 1);
  }

  /** A figure that cannot be read, or not in time, is left out of the scrape. */
  gauge(name: string, help: string, read: () => GaugeValue | Promise<GaugeValue>): void {
    const readInTime = async (): Promise<GaugeValue> =>
      within(TIME_TO_READ, Promise.resolve(read()), () => new Error(name));
    const gauge: Gauge = new Gauge({
      ...this.named(name, help),
      async collect() {
        const value = await readInTime().catch(() => undefined);
        if (value === undefined) gauge.remove();
        else gauge.set(Number(value));
      },
    });
  }

  disk(name: string, holds: string, path: string): void {
    this.gauge(
      `${name}_free_bytes`,
      `Free space on the disk that holds ${holds}.`,
      async () => (await diskOf(path)).free,
    );
    this.gauge(
      `${name}_size_bytes`,
      `The size of the disk that holds ${holds}.`,
      async () => (await diskOf(path)).size,
    );
  }

  /** Totals that are kept elsewhere, by the value of one label. */
  counter(name: string, help: string, label: string, read: () => Iterable<[string | number, number]>): void {
    const counter: Counter = new Counter({
      ...this.named(name, help),
      labelNames: [label],
      collect() {
        counter.reset();
        for (const [value, total] of read()) counter.inc({ [label]: value }, total);
      },
    });
  }

  histogram(name: string, help: string, buckets: number[]): Histogram {
    return new Histogram({ ...this.named(name, help), buckets });
  }

  private named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `payapay_${name}`, help, registers: [this.registry] };
  }
}
