import {
  about,
  code,
  date,
  insist,
  integerFrom,
  LIMITS,
  listedAsset,
  optional,
  price,
  rate,
  signedShare,
  symbol,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

/** The most named scenarios that a market keeps, or that a file holds. */
export const MOST_SCENARIOS = 1000;

/** The most rows that a historical move, or a back-test's loss, may span. */
export const LONGEST_HORIZON = 60;

const COMMON = {
  section: 'stress',
  sentBy: 'operator',
  reason: 'optional',
  secondKey: { atOnce: 'It changes only what the stress tests ask.' },
  round: 'alone',
} as const;

const UNANSWERED = { answeredBy: [], topics: [] } as const;

const scenario = about(code(LIMITS.id), "The scenario's name.");

/** For an asset, for one future, or with neither for every asset that is not named. */
export const STRESS_MOVE = {
  asset: optional(listedAsset),
  symbol: optional(symbol),
  priceMove: signedShare,
  volatilityMove: optional(signedShare),
};
const PAST_PRICE = { asset: listedAsset, date, price };
const SETTINGS = { horizon: optional(integerFrom(1, LONGEST_HORIZON)), buffer: optional(rate) };

/** What the operator keeps in the market for its stress tests (X1). */
export const STRESS = {
  SetStressMove: command({
    ...COMMON,
    label: ['Set a move in a stress scenario', 'تعیین تغییر قیمت در سناریوی بحران'],
    about: 'Gives a scenario its move for an asset, for one future, or with neither for every other asset (X1).',
    rank: 180,
    fields: { scenario, ...STRESS_MOVE },
    check({ asset, symbol, volatilityMove }) {
      insist(asset === undefined || symbol === undefined, 'symbol', 'cannot be given with an asset');
      insist(symbol === undefined || volatilityMove === undefined, 'volatilityMove', 'is for an asset, not a symbol');
    },
  }),
  RemoveStressScenario: command({
    ...COMMON,
    label: ['Remove a stress scenario', 'حذف سناریوی بحران'],
    about: 'Removes a scenario with all its moves.',
    rank: 181,
    fields: { scenario },
  }),
  RecordPastPrice: command({
    ...COMMON,
    label: ['Record a past price', 'ثبت قیمت گذشته'],
    about: "Adds a row to an asset's price history, or replaces that date's (X1). It prices no contract.",
    rank: 182,
    fields: PAST_PRICE,
  }),
  RemovePriceHistory: command({
    ...COMMON,
    label: ['Remove a price history', 'حذف تاریخچه قیمت'],
    about: "Removes an asset's past prices, so that the market's own are its history again.",
    rank: 183,
    fields: { asset: listedAsset },
  }),
  ConfigureStress: command({
    ...COMMON,
    label: ['Configure the stress tests', 'تنظیم آزمون بحران'],
    about:
      'Sets the rows that a historical move spans (2), and the share added to the worst loss to size the fund (0.1).',
    rank: 184,
    fields: SETTINGS,
  }),

  StressMoveSet: event({
    ...UNANSWERED,
    label: ['Stress move set', 'تغییر قیمت در سناریوی بحران ثبت شد'],
    about: 'A scenario gains a move, or has it replaced.',
    fields: { scenario, ...STRESS_MOVE },
  }),
  StressScenarioRemoved: event({
    ...UNANSWERED,
    label: ['Stress scenario removed', 'سناریوی بحران حذف شد'],
    about: 'A scenario is run no more.',
    fields: { scenario },
  }),
  PastPriceRecorded: event({
    ...UNANSWERED,
    label: ['Past price recorded', 'قیمت گذشته ثبت شد'],
    about: "A row of an asset's price history.",
    fields: PAST_PRICE,
  }),
  PriceHistoryRemoved: event({
    ...UNANSWERED,
    label: ['Price history removed', 'تاریخچه قیمت حذف شد'],
    about: "An asset's past prices are dropped.",
    fields: { asset: listedAsset },
  }),
  StressConfigured: event({
    ...UNANSWERED,
    label: ['Stress tests configured', 'آزمون بحران تنظیم شد'],
    about: 'The settings that it names change, and the others stand.',
    fields: SETTINGS,
  }),
};
