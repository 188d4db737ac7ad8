import { Controller, Get, Inject, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type ContractView, LARGEST_PAGE_SIZE, type LiveFigures, type Paging } from '@payapay/api';
import { compareIds, type ContractId, foldId, type ProductId } from '@payapay/kernel';
import type { Phase, Wire } from '@payapay/messages';
import { EVERY_ROLE } from '@payapay/operations';
import type { Answers } from '@payapay/public';
import { Asked, Endpoint } from '../endpoint';
import { API_LIMITS } from '../limits';
import { found, Market, pageOf, searchFor } from '../market';
import { choice, flag, PAGING, text, whole } from '../parameters';

type LiveContract = ContractView & Partial<LiveFigures>;

type Wanted = Paging & { product?: ProductId; search?: string; phase?: Phase; expired?: boolean };

const PHASES: Phase[] = ['closed', 'call', 'continuous', 'closing', 'compensatory'];
const DEFAULT_DEPTH = 10;
const PAGED = { roles: EVERY_ROLE, query: PAGING };

@ApiTags('Contracts')
@Controller('v1')
export class ContractsController {
  constructor(@Inject(Market) private readonly market: Market) {}

  @Get('products')
  @Endpoint("Products' terms, by id", PAGED)
  async products(@Asked() paging: Paging): Promise<Answers['/v1/products']> {
    const { items, ...rest } = pageOf([...this.market.state.reference.products.keys()].sort(compareIds), paging);
    const terms = await Promise.all(items.map((product) => this.market.ask('matching', 'terms', { product })));
    return { items: terms.flatMap((each) => each ?? []), ...rest };
  }

  @Get('products/:product')
  @Endpoint("A product's terms, with its rulebook's defaults filled in", { roles: EVERY_ROLE })
  async product(@Param('product') id: string): Promise<Answers['/v1/products/{product}']> {
    const product = this.market.product(id);
    return found(await this.market.ask('matching', 'terms', { product }), `product ${product}`);
  }

  @Get('contracts')
  @Endpoint('Contracts by symbol: phase, limits, live settlement price and indicative auction price', {
    roles: EVERY_ROLE,
    query: {
      product: text("Only this product's."),
      search: text('Part of a symbol, in any letter case.'),
      phase: choice('Only those in this phase.', PHASES),
      expired: flag('Also those that have expired.'),
      ...PAGING,
    },
  })
  async contracts(@Asked() asked: Wanted): Promise<Answers['/v1/contracts']> {
    const { contracts, live } = this.market.state.reference;
    const wanted = asked.product && this.market.product(asked.product);
    const isSought = searchFor(asked.search);
    const listed = (asked.expired ? [...contracts.values()] : live).filter(
      ({ product, symbol, phase }) =>
        (!wanted || product.id === wanted) && phase === (asked.phase ?? phase) && isSought(foldId(symbol)),
    );
    const symbols = listed.map(({ symbol }) => symbol).sort(compareIds);
    const { items, ...rest } = pageOf(symbols, { limit: LARGEST_PAGE_SIZE, ...asked });
    return { items: await this.viewsOf(items), ...rest };
  }

  @Get('contracts/:symbol')
  @Endpoint("A contract now, with its product's terms", { roles: EVERY_ROLE })
  async contract(@Param('symbol') id: string): Promise<Answers['/v1/contracts/{symbol}']> {
    const symbol = this.market.symbol(id);
    const view = found((await this.viewsOf([symbol]))[0], `contract ${symbol}`);
    return { ...view, terms: await this.product(view.product) };
  }

  @Get('contracts/:symbol/book')
  @Endpoint("A contract's depth, best prices first", {
    roles: EVERY_ROLE,
    query: { depth: whole(`Price levels on each side; ${DEFAULT_DEPTH} unless given.`, 1, API_LIMITS.bookDepth) },
  })
  async book(
    @Param('symbol') id: string,
    @Asked() { depth = DEFAULT_DEPTH }: { depth?: number },
  ): Promise<Answers['/v1/contracts/{symbol}/book']> {
    const symbol = this.market.symbol(id);
    return { symbol, ...found(await this.market.ask('matching', 'book', { symbol, depth }), `contract ${symbol}`) };
  }

  @Get('contracts/:symbol/trades')
  @Endpoint("A contract's trades, newest first and without their parties", PAGED)
  async trades(
    @Param('symbol') id: string,
    @Asked() paging: Paging,
  ): Promise<Answers['/v1/contracts/{symbol}/trades']> {
    const symbol = this.market.symbol(id);
    return found(await this.market.ask('reports', 'recentTrades', { symbol, ...paging }), `contract ${symbol}`);
  }

  @Get('contracts/:symbol/prices')
  @Endpoint("A contract's line in each bulletin, newest first", PAGED)
  async prices(
    @Param('symbol') id: string,
    @Asked() paging: Paging,
  ): Promise<Answers['/v1/contracts/{symbol}/prices']> {
    const symbol = this.market.symbol(id);
    return found(await this.market.ask('reports', 'priceHistory', { symbol, ...paging }), `contract ${symbol}`);
  }

  private async viewsOf(symbols: ContractId[]): Promise<Wire<LiveContract>[]> {
    const [views, figures] = await Promise.all([
      this.market.ask('matching', 'contracts', { symbols }),
      this.market.ask('mark-to-market', 'liveFigures', { symbols }),
    ]);
    const bySymbol = new Map(figures.map((each) => [each.symbol, each]));
    return views.map((view) => ({ ...view, ...bySymbol.get(view.symbol) }));
  }
}
