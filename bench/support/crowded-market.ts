import { Sequencer } from '@payapay/apps/gateway';
import { Market } from '@payapay/apps/gateway/http';
import { OPERATOR } from '@payapay/apps/payapay';
import { serveMarket, type ServeSettings } from '@payapay/apps/payapay/serving';
import { momentOn, type TimeOfDay } from '@payapay/kernel';
import { limitHeapGrowth, type Running } from '@payapay/launch';
import type { Command } from '@payapay/messages';
import { GatewaySettings, ProcessSettings } from '@payapay/settings';
import { OPERATOR_KEY } from './command-line';
import { secondsUntil } from './line';
import { dateOfDay, listingOf, PRODUCT } from './market';

const [BROKERS, CONTRACTS, BATCH] = [100, 10, 1000];

function* listings(): Generator<Command> {
  yield { type: 'DefineProduct', ...PRODUCT };
  for (let n = 0; n < CONTRACTS; n++) {
    yield { type: 'ListContract', ...listingOf({ symbol: `F${n}`, basePrice: 1000, commands: [] }, 0) };
    yield { type: 'SetSettlementPrice', symbol: `F${n}`, price: 1010n };
  }
  for (let n = 0; n < BROKERS; n++) {
    yield { type: 'RegisterBroker', broker: `K${n}` };
    yield { type: 'PostCollateral', broker: `K${n}`, amount: 10n ** 12n };
  }
}

const opening = (n: number): Command => ({ type: 'OpenAccount', account: `A${n}`, broker: `K${n % BROKERS}` });
export const order = (n: number): Command<'PlaceOrder'> => ({
  ...{ type: 'PlaceOrder', order: `${n}`, account: `A${n}`, symbol: `F${(n >> 1) % CONTRACTS}` },
  ...{ side: n % 2 === 0 ? 'buy' : 'sell', quantity: 10n, price: 1000n },
});

/** All that `payapay serve` runs, without the HTTP requests, on a clock that only the benchmark moves. */
export class CrowdedMarket {
  private constructor(
    readonly running: Running,
    private readonly clock: { now: number },
  ) {}

  /** With accounts that have money, and no position yet. */
  static async open(accounts: number, folder: string, amount = 1_000_000n): Promise<CrowdedMarket> {
    limitHeapGrowth();
    const clock = { now: momentOn(dateOfDay(0), '10:00') };
    const settings: ServeSettings = {
      ...new ProcessSettings(),
      ...new GatewaySettings(),
      port: 0,
      logLevel: 'error',
      operatorKey: OPERATOR_KEY,
      graceSeconds: Infinity,
      wallClock: () => clock.now,
    };
    const market = new CrowdedMarket(await serveMarket(folder, settings), clock);
    await market.running.started;
    await market.send([...listings()]);
    await market.secondsToSend(accounts, opening);
    await market.secondsToSend(accounts, (n) => ({ type: 'Deposit', account: `A${n}`, amount }));
    return market;
  }

  get queries(): Market {
    return this.running.server.get(Market);
  }

  /** Until the reports have taken the commands in. */
  secondsToSend(count: number, command: (n: number) => Command): Promise<number> {
    return secondsUntil(async () => {
      for (let first = 0; first < count; first += BATCH) {
        await this.send(Array.from({ length: BATCH }, (_, n) => command(first + n)));
      }
      await this.queries.ask('reports', 'counts', {});
    });
  }

  async moveTo(day: number, time: TimeOfDay): Promise<void> {
    this.clock.now = momentOn(dateOfDay(day), time);
    await this.send([{ type: 'AdvanceClock' }]);
  }

  /** Ends the first day, at moved prices, and waits for its reports. */
  async endDay(): Promise<void> {
    await this.moveTo(0, '18:00');
    const { totals } = await this.queries.ask('reports', 'counts', {});
    if (totals.dayEnds !== 1) throw new Error('The day did not end');
  }

  private async send(commands: Command[]): Promise<void> {
    const sequencer = this.running.server.get(Sequencer);
    const replies = await sequencer.submit(commands.map((command) => ({ command, caller: OPERATOR })));
    const refusal = replies.find(({ accepted }) => !accepted);
    if (refusal) throw new Error(JSON.stringify(refusal));
  }
}
