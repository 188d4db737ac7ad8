import { foldId, Unreadable } from '@payapay/kernel';
import { LONGEST_HORIZON, MOST_SCENARIOS, STRESS_MOVE } from '@payapay/messages';
import {
  about,
  asset,
  boundedList,
  code,
  date,
  dictionaryOf,
  inputOf,
  integerFrom,
  LIMITS,
  list,
  object,
  optional,
  price,
  rate,
  signedShare,
  string,
  symbol,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { SCOPE } from '../shared/paging';

const EVERY_OTHER_ASSET = '*';
const MOST_MOVES = 10_000;

export const namedScenario = object({ name: string, moves: list(object(STRESS_MOVE)) });
export type NamedScenario = ValueOf<typeof namedScenario>;

const assetMove = object({ price: optional(signedShare), volatility: optional(signedShare) });

/** Scenarios as a file or a request gives them (X1). */
export const givenScenarios = boundedList(
  object({
    name: code(LIMITS.name),
    assets: optional(dictionaryOf(asset, assetMove, MOST_MOVES), '`*` stands for every asset that is not named.'),
    symbols: optional(dictionaryOf(symbol, signedShare, MOST_MOVES), "Futures that do not take their asset's move."),
  }),
  1,
  MOST_SCENARIOS,
);

/** Reads parsed JSON, or throws `Malformed` or `Unreadable`. */
export function readScenarios(json: unknown): NamedScenario[] {
  const given = inputOf(givenScenarios).read(json);
  if (new Set(given.map(({ name }) => foldId(name))).size < given.length)
    throw new Unreadable('must each have a name of its own');
  return given.map(({ name, assets = [], symbols = [] }) => ({
    name,
    moves: [
      ...assets.map(([asset, { price = '0', volatility }]) => ({
        asset: asset === EVERY_OTHER_ASSET ? undefined : asset,
        priceMove: price,
        volatilityMove: volatility,
      })),
      ...symbols.map(([symbol, priceMove]) => ({ symbol, priceMove })),
    ],
  }));
}

export const STRESS_SETTINGS = {
  horizon: optional(integerFrom(1, LONGEST_HORIZON), "In place of the market's setting."),
  buffer: optional(rate, "In place of the market's setting."),
};

export const STRESS_QUESTION = {
  ...SCOPE,
  ...STRESS_SETTINGS,
  scenarios: optional(list(namedScenario)),
  histories: optional(
    about(list(object({ asset, prices: list(object({ date, price })) })), 'For historical scenarios.'),
  ),
};
export type StressQuestion = ValuesOf<typeof STRESS_QUESTION>;
