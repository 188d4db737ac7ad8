import type { Rate, TimeOfDay } from '@payapay/kernel';
import {
  type CompensatoryKind,
  type DeliveryTerms,
  type Policies,
  type RulebookId,
  type SessionTime,
  type SettlementPriceTerms,
  VALIDITIES,
} from '@payapay/messages';

/** What the public must be told of in advance: a listing, or a change to one of these terms. */
export type Announced = 'listing' | 'sessions' | 'band' | 'maxOrder' | 'margin';

/** So many business days ahead, and by a time of that day if there is one (G7). */
export interface NoticePeriod {
  days: number;
  by?: TimeOfDay;
}

/** A named set of defaults for products, and of policies that they cannot override. */
export interface Rulebook {
  title: string;
  listsOptions: boolean;
  settlementPrice: SettlementPriceTerms;
  minimumMargin: Rate;
  callDeadline: SessionTime;
  compensatory: CompensatoryKind;
  discoveryMinutes: number;
  delivery: DeliveryTerms;
  policies: Policies;
  noticePeriods: Partial<Record<Announced, NoticePeriod>>;
}

const THREE_DAYS: NoticePeriod = { days: 3 };

const ime: Rulebook = {
  title: 'Iran Mercantile Exchange futures rules',
  listsOptions: false,
  settlementPrice: { method: 'closingWindow', share: '0.3', theoreticalRate: '0.23' }, // IME 36
  minimumMargin: '0.7',
  callDeadline: 'close-60', // IME 33
  compensatory: 'auction', // IME 34, COMP 1–8
  discoveryMinutes: 30, // GOLD
  delivery: {
    noticeBy: 'close+15', // IME 41, 42
    settleDay: 1,
    settleTime: '12:00',
    allocation: 'time', // IME 45
    penalty: '0.01', // GOLD
    spotDifference: true, // GOLD
  },
  policies: {
    validities: [...VALIDITIES], // IME 15
    averageHalves: 'up',
    withoutTrades: 'carried',
    brokerCallBlocksClients: false,
    notices: 'required',
    sellerCounted: 'atSettlement',
    pairsAnnounced: false,
    valueDays: 0,
    finalValueDays: 0,
    objectionBy: 'beforeNextSession', // IME 24
  },
  noticePeriods: { listing: THREE_DAYS, sessions: THREE_DAYS, band: THREE_DAYS, maxOrder: THREE_DAYS }, // IME 5, 17, 21
};

const deliveryAtFinalPrice: DeliveryTerms = { ...ime.delivery, spotDifference: false };

/**
 * Each rulebook is written as its differences from the Mercantile Exchange's rules for futures. A tag beside a value is
 * the article that it comes from.
 */
export const RULEBOOKS: Record<RulebookId, Rulebook> = {
  'ime-futures': ime,

  'irenex-futures': {
    ...ime,
    title: 'Iran Energy Exchange futures rules, 1400',
    settlementPrice: { ...ime.settlementPrice, method: 'lastVolume' }, // NRG 39
    callDeadline: 'open+60', // NRG 33
    delivery: deliveryAtFinalPrice,
    policies: {
      ...ime.policies,
      pairsAnnounced: true, // NRG 42–52
      objectionBy: 'dayEnd',
    },
    noticePeriods: { ...ime.noticePeriods, margin: { days: 2, by: '14:00' } }, // NRG 5, 6, 18, 22
  },

  'tse-futures-1389': {
    ...ime,
    title: 'Tehran Stock Exchange single-stock futures rules, 1389',
    compensatory: 'continuous', // TSE 41–43
    delivery: deliveryAtFinalPrice,
    policies: {
      ...ime.policies,
      withoutTrades: 'theoretical', // TSE 45
      brokerCallBlocksClients: true, // TSE 38, 39
      notices: 'implied', // TSE 51
      sellerCounted: 'onLastDay', // TSE 52
      objectionBy: 'dayEnd', // TSE 24
    },
    noticePeriods: { listing: THREE_DAYS, sessions: THREE_DAYS }, // TSE 3, 20
  },

  'tse-futures-1402': {
    ...ime,
    title: 'Tehran Stock Exchange notice for futures on the Ahrom fund, 1402',
    settlementPrice: { ...ime.settlementPrice, method: 'dayAverage' }, // AHROM 10
    minimumMargin: '0.5', // AHROM 8
    compensatory: 'none',
    delivery: { ...deliveryAtFinalPrice, settleDay: 0, allocation: 'proRata', penalty: '0.001' }, // AHROM 12–18
    policies: {
      ...ime.policies,
      validities: ['day'],
      averageHalves: 'down', // As in the exchange's published prices.
      withoutTrades: 'quoteOrTheoretical', // AHROM 10
      notices: 'cashOrPhysical', // AHROM 12
      valueDays: 1,
      finalValueDays: 2,
      objectionBy: 'dayEnd', // TSE 24
    },
    noticePeriods: { listing: THREE_DAYS, sessions: THREE_DAYS }, // TSE 3, 20
  },

  'ime-options': {
    ...ime,
    title: 'Iran Mercantile Exchange options rules, 1395',
    listsOptions: true,
    settlementPrice: { ...ime.settlementPrice, method: 'dayAverage' }, // OPT 27
    callDeadline: 'open+60',
    compensatory: 'none',
    delivery: { ...deliveryAtFinalPrice, settleDay: 0 }, // OPT 42–44
    policies: { ...ime.policies, objectionBy: 'endOfTrading' }, // OPT 28
    noticePeriods: { listing: { days: 2 }, sessions: THREE_DAYS }, // OPT 4, 13
  },
};
