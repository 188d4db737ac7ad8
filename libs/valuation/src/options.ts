import { abs, daysBetween, ensure, firstIndexWhere, type JalaliDate, type Price, type Rials } from '@payapay/kernel';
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

type Implied = Required<Volatility>;

/** An amount that was worked out in floats, to the nearest rial. It is reported, and never posted. */
export const nearestRial = (amount: number): Rials => BigInt(Math.round(amount));

/** An option that awaits the deadline of its exercise has no time left, and is worth what it is in the money (O12). */
export const asExercised = (option: Contract, exercisedOn: JalaliDate): Contract => ({
  ...option,
  lastDay: exercisedOn,
});

const seriesOf = ({ product, lastDay }: Contract): string => `${lastDay} ${product.id}`;
const strikeOf = ({ strike = 0n }: Contract): Price => strike;

/** Values a market's options at supposed prices of their underlyings (X2). */
export class OptionValuation {
  private readonly series = new Map<string, Contract[]>();
  private readonly impliedBySeries = new Map<string, Implied[]>();
  private readonly daysLeft = new Map<JalaliDate, number>();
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
    return ensure(
      this.volatilities,
      option,
      () => this.impliedOf(option) ?? this.nearestTo(option) ?? { value: DEFAULT_VOLATILITY },
    );
  }

  /** Between strikes that are as near, an option of the same right comes first, and then the lower strike. */
  private nearestTo(option: Contract): Implied | undefined {
    const implied = this.impliedIn(seriesOf(option));
    const from = (strike: Price): number => firstIndexWhere(implied, ({ impliedBy }) => strikeOf(impliedBy) >= strike);
    const allAt = (one?: Implied): Implied[] =>
      one ? implied.slice(from(strikeOf(one.impliedBy)), from(strikeOf(one.impliedBy) + 1n)) : [];
    const distance = ({ impliedBy }: Implied): bigint => abs(strikeOf(impliedBy) - strikeOf(option));
    const differs = ({ impliedBy }: Implied): number => Number(impliedBy.listing.right !== option.listing.right);
    const above = from(strikeOf(option));
    return [...allAt(implied[above - 1]), ...allAt(implied[above])].sort(
      (a, b) => Number(distance(a) - distance(b)) || differs(a) - differs(b),
    )[0];
  }

  /** The volatilities that a series' prices imply, from the lowest strike up. */
  private impliedIn(series: string): Implied[] {
    return ensure(this.impliedBySeries, series, () =>
      (this.series.get(series) ?? [])
        .flatMap((option) => this.impliedOf(option) ?? [])
        .sort((a, b) => Number(strikeOf(a.impliedBy) - strikeOf(b.impliedBy))),
    );
  }

  private impliedOf(option: Contract): Implied | undefined {
    if (option.settlementPrice === undefined) return undefined;
    const unitPrice = Number(option.settlementPrice * multiplierOf(option)) / Number(option.size);
    const value = impliedVolatility(this.termsOf(option, this.underlyingOf(option)), unitPrice);
    return value === undefined ? undefined : { value, impliedBy: option };
  }

  /** An asset is carried to the last day at P3's rate, which also discounts. A future's price is a forward already. */
  private termsOf(option: Contract, underlying: Price | undefined): BlackTerms {
    const { product, listing, lastDay, future } = option;
    const strike = Number(option.strike);
    const rate = Number(product.terms.settlementPrice.theoreticalRate);
    const days = ensure(this.daysLeft, lastDay, () => daysBetween(this.reference.today, lastDay));
    const years = Math.max(0, days) / DAYS_IN_A_YEAR;
    const price = underlying === undefined ? strike : Number(underlying);
    const forward = future ? price : price * Math.exp(rate * years);
    return { right: listing.right ?? 'call', strike, forward, rate, years };
  }
}
