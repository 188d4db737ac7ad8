import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Sequencer } from '@payapay/apps/gateway';
import { issueKey, keyringAt, serveMarket, type ServeSettings, withStoppedMarket } from '@payapay/apps/payapay/serving';
import { known } from '@payapay/kernel';
import type { Running } from '@payapay/launch';
import { type Caller, toJson } from '@payapay/messages';
import { GatewaySettings, ProcessSettings } from '@payapay/settings';
import { type Scenario, submissionsOf } from '../market';

export interface ServedOptions extends Partial<ServeSettings> {
  /** Played first, on a simulated clock, which then stays at its last command. */
  scenario?: Scenario;
  /** Brokers that get a key besides those that the scenario registers. */
  brokers?: string[];
}

export interface Answer<Body> {
  status: number;
  headers: Headers;
  text: string;
  /** Parsed, if it is JSON. */
  body: Body;
}

/** `operator`, `auditor`, a broker's id, or a key itself. `null` sends none. */
export type Holder = string | null;

type Json = Record<string, unknown>;

/** What `payapay serve` runs, in this process and on a free loopback port, with a key for each role and broker. */
export class ServedMarket {
  private constructor(
    readonly folder: string,
    /** By holder. */
    readonly keys: Map<string, string>,
    private readonly settings: ServeSettings,
    public running: Running,
  ) {}

  static async start({ scenario, brokers = [], ...given }: ServedOptions = {}): Promise<ServedMarket> {
    const folder = mkdtempSync(join(tmpdir(), 'payapay-'));
    const keys = await withStoppedMarket(folder, async (sequencer) => {
      if (scenario) {
        sequencer.open('simulated');
        await sequencer.play(submissionsOf(scenario));
      }
      const holders: Caller[] = [
        { name: 'operator', role: 'operator' },
        { name: 'auditor', role: 'auditor' },
        ...[...sequencer.state.directory.brokers.values(), ...brokers].map((broker): Caller => ({
          name: `${broker}-desk`,
          role: 'broker',
          broker,
        })),
      ];
      const issued = new Map<string, string>();
      for (const holder of holders)
        issued.set(holder.broker ?? holder.name, await issueKey(keyringAt(sequencer), holder));
      return issued;
    });
    return ServedMarket.open(folder, keys, given);
  }

  /** Serves a market that exists. `stop` removes its folder. */
  static async open(folder: string, keys: Map<string, string>, given: Partial<ServeSettings>): Promise<ServedMarket> {
    const settings: ServeSettings = {
      ...new ProcessSettings(),
      ...new GatewaySettings(),
      port: 0,
      clock: 'simulated',
      logLevel: 'error',
      ...given,
    };
    const running = await serveMarket(folder, settings);
    await running.started;
    return new ServedMarket(folder, keys, settings, running);
  }

  get address(): string {
    return this.running.address;
  }

  get sequencer(): Sequencer {
    return this.running.server.get(Sequencer);
  }

  get<Body = Json>(path: string, holder: Holder = 'operator', headers = {}): Promise<Answer<Body>> {
    return this.read(this.fetch(path, holder, { headers }));
  }

  /** Text and bytes are sent as they are. */
  post<Body = Json>(path: string, body: unknown, holder: Holder = 'operator', headers = {}): Promise<Answer<Body>> {
    const sent = typeof body === 'string' || Buffer.isBuffer(body) ? body : toJson(body);
    const json = { 'content-type': 'application/json', ...headers };
    return this.read(this.fetch(path, holder, { method: 'POST', body: sent, headers: json }));
  }

  /** The reply to a command, or the replies to an array. Any status but 200 throws. */
  async send<Body = Json>(commands: object, holder: Holder = 'operator', headers = {}): Promise<Body> {
    const { status, text, body } = await this.post<Body>('/v1/commands', commands, holder, headers);
    return known(status === 200 ? body : undefined, `a reply in ${text}`);
  }

  fetch(
    path: string,
    holder: Holder,
    init: RequestInit & { headers?: Record<string, string> } = {},
  ): Promise<Response> {
    const key = holder === null ? undefined : { authorization: `Bearer ${this.keys.get(holder) ?? holder}` };
    return fetch(this.address + path, { ...init, headers: { ...key, ...init.headers } });
  }

  /** Stops, and serves the same folder on a new port. `meanwhile` runs while it is down. */
  async restart(meanwhile?: () => void): Promise<void> {
    await this.running.stop();
    meanwhile?.();
    this.running = await serveMarket(this.folder, this.settings);
    await this.running.started;
  }

  async stop(): Promise<void> {
    await this.running.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async read<Body>(coming: Promise<Response>): Promise<Answer<Body>> {
    const response = await coming;
    const [{ status, headers }, text] = [response, await response.text()];
    return {
      status,
      headers,
      text,
      body: (headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined) as Body,
    };
  }
}
