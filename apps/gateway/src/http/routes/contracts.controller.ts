import { Controller, Inject, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  LARGEST_PAGE_SIZE,
  type LiveContract,
  MARK_TO_MARKET_QUERIES,
  MATCHING_QUERIES,
  REPORTS_QUERIES,
} from '@payapay/api';
import { compareIds, type ContractId, foldId, type ProductId, shortened } from '@payapay/kernel';
import type { Caller, Phase, Wire } from '@payapay/messages';
import { pageOf, searchFor } from '@payapay/paging';
import type { Answer } from '@payapay/routes';
import { CallersMarket } from '../market/callers-market';
import { Endpoint, Sender } from '../access/endpoint';
import { API_LIMITS } from '../access/limits';
import { Asked, Choice, Flag, PageParameters, Text, Whole } from '../parameters';
import { found } from '../market/scoping';

const PHASES: Phase[] = ['closed', 'call', 'continuous', 'closing', 'compensatory'];
const DEFAULT_DEPTH = 10;

class ContractsParameters extends PageParameters {
  @Text("Only this product's.") product?: ProductId;
  @Text('Part of a symbol or of its asset. Letter case and spaces do not count.') search?: string;
  @Choice('Only those in this phase.', PHASES) phase?: Phase;
  @Flag('Also those that have expired.') expired?: boolean;
}

class BookParameters {
  @Whole(`Price levels on each side; ${DEFAULT_DEPTH} unless given.`, 1, API_LIMITS.bookDepth) depth?: number;
}

@ApiTags('Contracts')
@Controller()
export class ContractsController {
  constructor(@Inject(CallersMarket) private readonly market: CallersMarket) {}

  @Endpoint('/v1/products', "Products' terms, by id")
  async products(@Sender() caller: Caller, @Asked() paging: PageParameters): Promise<Answer<'/v1/products'>> {
    const products = [...this.market.reference.products.keys()].sort(compareIds);
    const { items, ...rest } = pageOf(products, (product) => [product], paging);
    const terms = await Promise.all(
      items.map((product) => this.market.ask(caller, MATCHING_QUERIES.terms, { product })),
    );
    return { items: terms.flatMap((each) => each ?? []), ...rest };
  }

  @Endpoint('/v1/products/{product}', "A product's terms, with its rulebook's defaults filled in")
  product(@Sender() caller: Caller, @Param('product') product: ProductId): Promise<Answer<'/v1/products/{product}'>> {
    return this.market.find(caller, MATCHING_QUERIES.terms, { product });
  }

  @Endpoint('/v1/contracts', 'Contracts by symbol: phase, limits, live settlement price and indicative auction price')
  async contracts(@Sender() caller: Caller, @Asked() asked: ContractsParameters): Promise<Answer<'/v1/contracts'>> {
    const { contracts, live } = this.market.reference;
    const wanted =
      asked.product && this.market.scoped(caller, MATCHING_QUERIES.terms, { product: asked.product }).product;
    const isSought = searchFor(asked.search);
    const symbols = await this.market.lookUp(caller, () =>
      (asked.expired ? [...contracts.values()] : live)
        .filter(
          ({ product, symbol, phase }) =>
            (!wanted || product.id === wanted) &&
            phase === (asked.phase ?? phase) &&
            [symbol, product.terms.asset].map(foldId).some(isSought),
        )
        .map(({ symbol }) => symbol)
        .sort(compareIds),
    );
    const { items, ...rest } = pageOf(symbols, (symbol) => [symbol], { limit: LARGEST_PAGE_SIZE, ...asked });
    return { items: await this.viewsOf(caller, items), ...rest };
  }

  @Endpoint('/v1/contracts/{symbol}', "A contract now, with its product's terms")
  async contract(
    @Sender() caller: Caller,
    @Param('symbol') symbol: ContractId,
  ): Promise<Answer<'/v1/contracts/{symbol}'>> {
    const view = found((await this.viewsOf(caller, [symbol]))[0], `contract ${shortened(symbol)}`);
    return { ...view, terms: await this.product(caller, view.product) };
  }

  @Endpoint('/v1/contracts/{symbol}/book', "A contract's depth, best prices first")
  async book(
    @Sender() caller: Caller,
    @Param('symbol') symbol: ContractId,
    @Asked() { depth = DEFAULT_DEPTH }: BookParameters,
  ): Promise<Answer<'/v1/contracts/{symbol}/book'>> {
    const question = this.market.scoped(caller, MATCHING_QUERIES.book, { symbol, depth });
    return { symbol: question.symbol, ...(await this.market.find(caller, MATCHING_QUERIES.book, question)) };
  }

  @Endpoint('/v1/contracts/{symbol}/trades', "A contract's trades, newest first and without their parties")
  trades(
    @Sender() caller: Caller,
    @Param('symbol') symbol: ContractId,
    @Asked() paging: PageParameters,
  ): Promise<Answer<'/v1/contracts/{symbol}/trades'>> {
    return this.market.find(caller, REPORTS_QUERIES.recentTrades, { symbol, ...paging });
  }

  @Endpoint('/v1/contracts/{symbol}/prices', "A contract's line in each bulletin, newest first")
  prices(
    @Sender() caller: Caller,
    @Param('symbol') symbol: ContractId,
    @Asked() paging: PageParameters,
  ): Promise<Answer<'/v1/contracts/{symbol}/prices'>> {
    return this.market.find(caller, REPORTS_QUERIES.priceHistory, { symbol, ...paging });
  }

  private async viewsOf(caller: Caller, symbols: ContractId[]): Promise<Wire<LiveContract>[]> {
    const [views, figures] = await Promise.all([
      this.market.ask(caller, MATCHING_QUERIES.contracts, { symbols }),
      this.market.ask(caller, MARK_TO_MARKET_QUERIES.liveFigures, { symbols }),
    ]);
    const bySymbol = new Map(figures.map((each) => [each.symbol, each]));
    return views.map((view) => ({ ...view, ...bySymbol.get(view.symbol) }));
  }
}
