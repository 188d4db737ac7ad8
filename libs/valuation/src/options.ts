import { abs, daysBetween, ensure, type Price, type Rials } from '@payapay/kernel';
import { type Contract, isOption, multiplierOf, type Reference } from '@payapay/reference';
import { black, type BlackTerms, impliedVolatility } from './black';

/** For a series in which no option's price implies a volatility. */
export const DEFAULT_VOLATILITY = 0.5;

const DAYS_IN_A_YEAR = 365;

export interface Volatility {
  value: number;
  /** The option whose price implies it. The default has none. */
  impliedBy?: Contract;
}

/** An amount that was worked out in floats, to the nearest rial. It is reported, and never posted. */
export const nearestRial = (amount: number): Rials => BigInt(Math.round(amount));

const seriesOf = ({ product, lastDay }: Contract): string => `${lastDay} ${product.id}`;

/** Values a market's options at supposed prices of their underlyings (X2). */
export class OptionValuation {
  private readonly series = new Map<string, Contract[]>();
  private readonly implied = new Map<Contract, number | undefined>();
  private readonly volatilities = new Map<Contract, Volatility>();

  /** @param underlyingOf The present price of an option's future or asset, against which its own price is read. */
  constructor(
    private readonly reference: Reference,
    private readonly underlyingOf: (option: Contract) => Price | undefined,
  ) {
    for (const contract of reference.live) {
      if (isOption(contract)) ensure(this.series, seriesOf(contract), () => []).push(contract);
    }
  }

  /**
   * Rials for one contract, never below what it is in the money. An underlying without a price is taken to be at the
   * strike, as margin takes it (O3). `volatilityFactor` is 1.5 for a rise by half.
   */
  valueOf(option: Contract, underlying: Price | undefined, volatilityFactor = 1): number {
    const terms = this.termsOf(option, underlying);
    const price = underlying === undefined ? terms.strike : Number(underlying);
    const inTheMoney = terms.right === 'call' ? price - terms.strike : terms.strike - price;
    const value = black(terms, this.volatilityOf(option).value * volatilityFactor);
    return Math.max(value, inTheMoney, 0) * Number(option.size);
  }

  /** That of its own last settlement price, else of the nearest strike in its series that has one, else the default. */
  volatilityOf(option: Contract): Volatility {
    return ensure(this.volatilities, option, () => {
      for (const impliedBy of [option, ...this.nearestFirst(option)]) {
        const value = this.impliedOf(impliedBy);
        if (value !== undefined) return { value, impliedBy };
      }
      return { value: DEFAULT_VOLATILITY };
    });
  }

  /** Between strikes that are as near, an option of the same right comes first, and then the lower strike. */
  private nearestFirst(option: Contract): Contract[] {
    const { strike = 0n, listing } = option;
    const distance = (other: Contract): bigint => abs((other.strike ?? 0n) - strike);
    const differs = (other: Contract): number => Number(other.listing.right !== listing.right);
    return (this.series.get(seriesOf(option)) ?? []).toSorted(
      (a, b) => Number(distance(a) - distance(b)) || differs(a) - differs(b) || Number(a.strike) - Number(b.strike),
    );
  }

  private impliedOf(option: Contract): number | undefined {
    if (!this.implied.has(option)) this.implied.set(option, this.imply(option));
    return this.implied.get(option);
  }

  private imply(option: Contract): number | undefined {
    if (option.settlementPrice === undefined) return undefined;
    const unitPrice = Number(option.settlementPrice * multiplierOf(option)) / Number(option.size);
    return impliedVolatility(this.termsOf(option, this.underlyingOf(option)), unitPrice);
  }

  /** An asset is carried to the last day at P3's rate, which also discounts. A future's price is a forward already. */
  private termsOf(option: Contract, underlying: Price | undefined): BlackTerms {
    const { product, listing, lastDay, future } = option;
    const strike = Number(option.strike);
    const rate = Number(product.terms.settlementPrice.theoreticalRate);
    const years = Math.max(0, daysBetween(this.reference.today, lastDay)) / DAYS_IN_A_YEAR;
    const price = underlying === undefined ? strike : Number(underlying);
    const forward = future ? price : price * Math.exp(rate * years);
    return { right: listing.right ?? 'call', strike, forward, rate, years };
  }
}
