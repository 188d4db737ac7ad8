import type { NamedScenario } from '@payapay/api';
import {
  type AssetId,
  type ContractId,
  divideNearest,
  type Fraction,
  fractionOf,
  type Price,
  type Rate,
} from '@payapay/kernel';

/** What an asset's prices and its options' volatility are multiplied by. */
export interface Move {
  price: Fraction;
  volatility: number;
}

/** A supposed state of the market (X1). What it does not name, it leaves as it is. */
export interface Scenario {
  name: string;
  historical: boolean;
  assets: Map<AssetId, Move>;
  /** For every asset that is not named. */
  others?: Move;
  /** Futures that move otherwise than their asset. */
  symbols: Map<ContractId, Fraction>;
}

const UNMOVED: Move = { price: { numerator: 1n, denominator: 1n }, volatility: 1 };

export const emptyScenario = (name: string): Scenario => ({
  name,
  historical: false,
  assets: new Map(),
  symbols: new Map(),
});

/** 1 + share: a fall of a fifth, −0.2, gives 8/10. */
function factorOf(share: Rate): Fraction {
  const { numerator, denominator } = fractionOf(share);
  return { numerator: denominator + numerator, denominator };
}

/** Of two moves for one thing, the later counts. */
export function scenarioOf({ name, moves }: NamedScenario): Scenario {
  const scenario = emptyScenario(name);
  for (const { asset, symbol, priceMove, volatilityMove = '0' } of moves) {
    const move = { price: factorOf(priceMove), volatility: 1 + Number(volatilityMove) };
    if (symbol !== undefined) scenario.symbols.set(symbol, move.price);
    else if (asset !== undefined) scenario.assets.set(asset, move);
    else scenario.others = move;
  }
  return scenario;
}

export const moveOf = ({ assets, others }: Scenario, asset: AssetId): Move => assets.get(asset) ?? others ?? UNMOVED;

/** A stressed price is the nearest whole rial, and no band limits it (X2). */
export const moved = (price: Price | undefined, { numerator, denominator }: Fraction): Price | undefined =>
  price === undefined ? undefined : divideNearest(price * numerator, denominator);
