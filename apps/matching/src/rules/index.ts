import { decideBy, evolveBy } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import type { Rules } from '@payapay/runtime';
import { answers } from './answers';
import { bustTrade } from './busts';
import { openRounds } from './compensatory';
import {
  closeBook,
  followAction,
  followHours,
  followLoadedPrice,
  followPrice,
  followTerms,
  movePhases,
  openBook,
  prepareTomorrow,
  setBand,
} from './contracts';
import { bookFolds, dayEndFolds, orderFolds } from './evolve';
import { extendSession } from './extension';
import { halt, resume } from './halts';
import { objectionFolds, objectToTrade, rejectObjection } from './objections';
import { numberTrade, registerTrade } from './off-book';
import { amendOrder, cancelOrder, forceOrder, offerLot, placeOrder, revokeOrders } from './orders';
import { bookOf, initialState, type MatchingState } from './state';
import { survey } from './survey';

export type { MatchingState } from './state';

/** Books, bands, phases, auctions, stops and the compensatory market: T1 to T13, E, and the trading side of M6 and M7. */
export const matchingRules = {
  name: 'matching',
  version: 5,
  initial: initialState,
  evolve: evolveBy<MatchingState>(dayEndFolds, referenceFolds, bookFolds, orderFolds, objectionFolds),
  decide: decideBy<MatchingState, 'matching'>({
    OrderFunded: placeOrder,
    AmendmentFunded: amendOrder,
    CancelPassed: cancelOrder,
    OrdersRevoked: revokeOrders,
    OrderForced: forceOrder,
    LotOffered: offerLot,
    LotsOffered: (state, { symbol }, now) => openRounds(bookOf(state, symbol), now),
    SetBand: setBand,
    Halt: halt,
    Resume: resume,
    ExtendSession: extendSession,
    RegisterTrade: registerTrade,
    OffBookTradeAsked: numberTrade,
    BustTrade: bustTrade,
    ObjectToTrade: objectToTrade,
    RejectObjection: rejectObjection,
    ContractListed: openBook,
    ContractAmended: openBook,
    ContractDelisted: closeBook,
    TermsChanged: followTerms,
    PriceLoaded: followLoadedPrice,
    DifferencesPosted: followPrice,
    ContractAdjusted: followAction,
    ContractLeftUnadjusted: followAction,
    MeasuresSet: followTerms,
    HoursChanged: followHours,
    MovePhases: movePhases,
    Survey: survey,
    PrepareTomorrow: prepareTomorrow,
  }),
  answers,
} satisfies Rules<MatchingState>;
