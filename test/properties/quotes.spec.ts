import type { Entry, Event } from '@payapay/messages';
import { randomMarket, TestMarket, withProtections, withQuotes } from '@payapay/testing/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 4) }, (_, seed) => seed);
const met = new Set<string>();

function roundsOf(entries: Entry[]): Event[][] {
  const rounds: Event[][] = [];
  for (const { writer, events } of entries) {
    if (writer === 'gateway') rounds.push([]);
    rounds.at(-1).push(...events);
  }
  return rounds;
}

/** The open orders, but for forced ones, counted from matching's events alone. */
class OpenOrders {
  readonly all = new Map<string, { order: string; account: string; symbol: string; left: bigint }>();

  follow(event: Event): void {
    if (event.type === 'OrderAccepted' && !event.forced) this.all.set(event.order, { ...event, left: event.quantity });
    if (event.type === 'OrderEnded') this.all.delete(event.order);
    if (event.type === 'OrderAmended') this.all.get(event.order).left = event.quantity - event.filled;
    if (event.type !== 'Traded' || event.kind === 'bust') return;
    for (const open of [event.buyOrder, event.sellOrder].flatMap((id) => this.all.get(id) ?? [])) {
      open.left -= event.quantity;
      if (open.left === 0n) this.all.delete(open.order);
    }
  }
}

it.each(SEEDS)(
  'T14, T15: new quotes replace just the old ones, and a switch leaves no order, seed %i',
  async (seed) => {
    const plain = withQuotes(randomMarket(seed, { days: 3, thin: seed % 2 === 0 }), seed);
    const market = await TestMarket.run(seed % 2 === 1 ? withProtections(plain, seed) : plain);
    const open = new OpenOrders();
    const closing = new Set<string>();
    for (const round of roundsOf(market.entries)) {
      const [opening] = round;
      const before = [...open.all.values()].filter(({ symbol }) => !closing.has(symbol));
      const idsOf = (test: (event: Event) => boolean) => round.filter(test).map((event) => event['order'] as string);
      const ended = (why: string) => idsOf((event) => event.type === 'OrderEnded' && event.why === why).sort();
      if (opening.type === 'SwitchTripped')
        expect(ended('disconnected')).toEqual(before.map(({ order }) => order).sort());
      if (opening.type === 'ReplaceQuotes') {
        const isOld = ({ order, account, symbol }) =>
          order.startsWith('q') && account === opening.account && opening.quotes.some((each) => each.symbol === symbol);
        expect(ended('requoted')).toEqual(before.flatMap((each) => (isOld(each) ? each.order : [])).sort());
        const sides = opening.quotes.flatMap(({ bid, ask }) => [bid, ask].flatMap((side) => side?.order ?? []));
        expect(idsOf(({ type }) => type === 'OrderFunded' || type === 'QuoteRefused')).toEqual(sides);
        for (const event of round) met.add(event.type === 'QuoteRefused' ? event.reason : event.type);
      }
      for (const event of round) {
        open.follow(event);
        if (event.type === 'OrderEnded') met.add(event.why);
        if (event.type !== 'PhaseChanged') continue;
        if (event.phase === 'closing' && !event.halted) closing.add(event.symbol);
        else closing.delete(event.symbol);
      }
    }
  },
);

it('those markets replace quotes, trade and refuse them, and trip switches', () => {
  expect([...met]).toEqual(expect.arrayContaining(['requoted', 'disconnected', 'Traded', 'insufficientFunds']));
});
