import { countOf, figuresOf, lastTradePrice, type MarginState, type Broker } from '@payapay/apps/margin/figures';
import { type AssetId, type Price, type Rials, sumOf } from '@payapay/kernel';
import type { Contract } from '@payapay/reference';
import { OptionValuation } from '@payapay/valuation';
import { emptyScenario, moved, moveOf, type Scenario } from './scenario';

export const AS_IT_IS = emptyScenario('as it is');

/** What a market's contracts and pledges are worth in a scenario (X2). */
export class Pricing {
  readonly options: OptionValuation;

  constructor(private readonly state: MarginState) {
    this.options = new OptionValuation(state.reference, (option) => this.underlyingIn(AS_IT_IS, option));
  }

  /** One that awaits delivery moves too: its holder is still bound to the final price, whatever the goods are worth (D1). */
  futureIn(scenario: Scenario, { symbol, product }: Contract): Price | undefined {
    const factor = scenario.symbols.get(symbol) ?? moveOf(scenario, product.terms.asset).price;
    return moved(lastTradePrice(figuresOf(this.state, symbol)), factor);
  }

  /** Rials for one contract. */
  optionIn(scenario: Scenario, option: Contract): number {
    const { volatility } = moveOf(scenario, option.product.terms.asset);
    return this.options.valueOf(option, this.underlyingIn(scenario, option), volatility);
  }

  /** What each broker's pledges count for (S2) at the stressed asset prices. */
  pledgesIn(scenario: Scenario, brokers: readonly Broker[]): Rials[] {
    const { reference, kinds } = this.state;
    const pledgeable = [...kinds.values()].flatMap(({ asset }) => asset ?? []);
    const assetPrices = new Map(pledgeable.map((asset) => [asset, this.assetIn(scenario, asset) ?? 0n]));
    const stressed = { reference: { ...reference, assetPrices } };
    return brokers.map(({ pledges }) => sumOf(pledges.values(), (pledge) => countOf(stressed, pledge)));
  }

  private assetIn(scenario: Scenario, asset: AssetId): Price | undefined {
    return moved(this.state.reference.assetPrices.get(asset), moveOf(scenario, asset).price);
  }

  /** Without a price, the underlying moves from the strike, where margin takes it to be (O3). */
  private underlyingIn(scenario: Scenario, { future, product, strike }: Contract): Price | undefined {
    const { asset } = product.terms;
    const price = future ? this.futureIn(scenario, future) : this.assetIn(scenario, asset);
    return price ?? moved(strike, moveOf(scenario, asset).price);
  }
}
