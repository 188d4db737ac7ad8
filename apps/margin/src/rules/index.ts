import { decideBy, evolveBy, fillsOrders } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import type { Rules } from '@payapay/runtime';
import { closeAccount } from './accounts/closing';
import { forAccount, forOpenAccount, forPayingAccount, openAccount } from './accounts/decisions';
import { accountFolds } from './accounts/folds';
import { ownGroundsFirst, probeFolds, seenBy } from './accounts/other-brokers';
import { closeOut, freeze, unfreeze } from './calls/close-out';
import { joinCompensatory, pickForCompensatory } from './calls/compensatory';
import { extendCallDeadline } from './calls/deadlines';
import { closeAllPositions, cutWinners } from './calls/emergency';
import { callFolds } from './calls/folds';
import { callIntraday, closeOutIntraday } from './calls/intraday';
import { collateralCallFolds, declareOverdue } from './collateral/calls';
import { defineCollateral, pledgeCollateral, pledgeFolds, realisePledge, releasePledge } from './collateral/pledges';
import { configureGuarantee, termFolds } from './collateral/terms';
import { delistContract } from './corrections/delisting';
import { adjustBalance, entryFolds, reverseEntry } from './corrections/entries';
import { correctedPriceFolds, restateDay } from './corrections/prices';
import { transferFolds, transferPositions } from './corrections/transfers';
import { awardPortfolio, bidForPortfolio, offerPortfolio } from './default/auction';
import { declarationFolds, declareDefault, reinstateBroker } from './default/declaration';
import { leftUnclosedFolds } from './default/left-unclosed';
import { moveAccount, portClients, portingFolds } from './default/porting';
import { tearUp } from './default/tear-up';
import { followExercise, testPerformance } from './exercises/deadline';
import { awaitedFolds } from './exercises/folds';
import { tellAdjusted, tellObligations } from './exercises/obligations';
import { obligations } from './exercises/views';
import { figureFolds } from './figures/folds';
import { prepareTomorrow } from './figures/tomorrow';
import { contributeToFund, contributionFolds, sizeFund, withdrawFromFund } from './fund/contributions';
import { closeDefault, waterfallFolds } from './fund/waterfall';
import { assetFolds, depositAsset, withdrawAsset } from './money/assets';
import { cashFolds, deposit, withdraw } from './money/cash';
import { collateralFolds, postCollateral, withdrawCollateral } from './money/collateral';
import { ledgerFolds } from './money/ledger';
import { judgeLoadedAccounts, judgeLoadedBrokers } from './opening/judge';
import { loadOpening, openingFolds } from './opening/load';
import { amendOrder, cancelOrder, placeOrder } from './orders/decisions';
import { cancelAbandoned, cancelOnDisconnect, disconnectFolds } from './orders/disconnects';
import { orderFolds } from './orders/folds';
import { keepHedges } from './orders/hedges';
import { cancelOrders, suspendBroker } from './orders/mass-cancels';
import { quotaFolds } from './orders/quotas';
import { placeQuote, quoteFolds, replaceQuotes } from './orders/quotes';
import { senderFolds } from './orders/senders';
import { payOutFees } from './payouts/fees';
import {
  confirmPayment,
  failPayment,
  forOpenPayment,
  paymentOrderFolds,
  redirectPayment,
  sendPayments,
} from './payouts/orders';
import { payeeFolds, setAccountDetails, setRecipientDetails } from './payouts/payees';
import { payoutAnswers } from './payouts/views';
import { positionFolds } from './positions/folds';
import { lapsesUntold, offerFolds } from './positions/offers';
import { bookAndRecheck, recheckAtDayEnd, recheckFolds } from './rechecks/rechecks';
import { guaranteeFolds } from './requirement/guarantees';
import { bookTrade } from './settlement/booking';
import { chargeFolds, postCharges } from './settlement/charges';
import { uncover } from './settlement/covered-calls';
import { deficitFolds } from './settlement/deficits';
import { judge } from './settlement/judge';
import { endMeans, stateMeans } from './settlement/means';
import { paymentFolds } from './settlement/payments';
import { marginSettings } from './settings-view';
import { standingAnswers } from './standings';
import { initialState, type MarginState } from './state';
import { guaranteeAnswers } from './guarantee-views';
import { accountView } from './views';
import { priceMove } from './what-if/price-move';
import { extractWhatIf, whatIf } from './what-if/what-if';

/**
 * A command's decision and the folds of its events share a file, and are named here. An event's postings need no fold
 * of their own: `ledgerFolds` makes them all. Where several tables follow one event, they do so in this order.
 */
export const marginRules: Rules<MarginState> = {
  name: 'margin',
  version: 6,
  unshared: ['lots', 'today', 'charges'],
  initial: initialState,

  evolve: evolveBy<MarginState>(
    referenceFolds,
    accountFolds,
    probeFolds,
    ledgerFolds,
    cashFolds,
    collateralFolds,
    assetFolds,
    chargeFolds,
    figureFolds,
    quotaFolds,
    awaitedFolds,
    positionFolds,
    guaranteeFolds,
    orderFolds,
    senderFolds,
    quoteFolds,
    disconnectFolds,
    callFolds,
    deficitFolds,
    paymentFolds,
    entryFolds,
    transferFolds,
    correctedPriceFolds,
    termFolds,
    pledgeFolds,
    collateralCallFolds,
    contributionFolds,
    declarationFolds,
    portingFolds,
    offerFolds,
    waterfallFolds,
    leftUnclosedFolds,
    recheckFolds,
    payeeFolds,
    paymentOrderFolds,
    openingFolds,
  ),

  decide: decideBy<MarginState, 'margin'>({
    RegisterBroker: (_, { broker, name }) => [{ type: 'BrokerRegistered', broker, name }],
    OpenAccount: ownGroundsFirst(openAccount),
    FreezeAccount: forAccount(freeze),
    UnfreezeAccount: forAccount(unfreeze),
    CloseAccount: forAccount(closeAccount),
    SuspendBroker: suspendBroker,
    ReinstateBroker: reinstateBroker,
    SetBrokerMargin: (_, { broker, share }) => [{ type: 'AddOnAnnounced', broker, share }],
    SetAdditionalMargin: (_, { symbol, amount }) => [{ type: 'AdditionalMarginSet', symbol, amount }],

    Deposit: forPayingAccount(deposit),
    Withdraw: ownGroundsFirst(forAccount(withdraw)),
    PostCollateral: postCollateral,
    DepositAsset: forOpenAccount(depositAsset),
    WithdrawAsset: ownGroundsFirst(forAccount(withdrawAsset)),
    WithdrawCollateral: withdrawCollateral,

    SetAccountDetails: setAccountDetails,
    SetRecipientDetails: setRecipientDetails,
    PayOutFees: payOutFees,
    SendPayments: sendPayments,
    ConfirmPayment: forOpenPayment(confirmPayment),
    FailPayment: forOpenPayment(failPayment),
    RedirectPayment: forOpenPayment(redirectPayment),

    ConfigureGuarantee: configureGuarantee,
    DefineCollateral: defineCollateral,
    PledgeCollateral: pledgeCollateral,
    RealisePledge: realisePledge,
    ReleasePledge: releasePledge,
    DemandCollateral: (_, { broker, amount }) => [{ type: 'CollateralDemanded', broker, amount }],
    CollateralDeadline: declareOverdue,
    ContributeToFund: contributeToFund,
    WithdrawFromFund: withdrawFromFund,
    SizeFund: sizeFund,

    DeclareDefault: declareDefault,
    MoveAccount: forAccount(moveAccount),
    PortClients: portClients,
    OfferPortfolio: forAccount(offerPortfolio),
    BidForPortfolio: forAccount(bidForPortfolio),
    AwardPortfolio: awardPortfolio,
    TearUp: forAccount(tearUp),
    CloseDefault: closeDefault,

    ReversalAsked: reverseEntry,
    AdjustBalance: forAccount(adjustBalance),
    DifferencesPosted: restateDay,
    TransferPositions: forAccount(transferPositions),
    DelistContract: delistContract,

    PlaceOrder: ownGroundsFirst(forAccount(placeOrder)),
    AmendOrder: ownGroundsFirst(amendOrder),
    AmendmentReturned: ownGroundsFirst(amendOrder),
    CancelOrder: cancelOrder,
    CancelOrders: cancelOrders,
    SwitchTripped: cancelOnDisconnect,
    ReplaceQuotes: forAccount(replaceQuotes),
    QuoteAsked: placeQuote,
    Traded: (state, trade) => (fillsOrders(trade.kind) ? bookTrade(state, trade) : bookAndRecheck(state, trade)),

    CloseOut: closeOut,
    PickForCompensatory: pickForCompensatory,
    LivePricesStated: callIntraday,
    CloseOutIntraday: closeOutIntraday,
    ExtendCallDeadline: extendCallDeadline,
    JoinCompensatory: forAccount(joinCompensatory),
    CutWinners: cutWinners,
    CloseAllPositions: closeAllPositions,

    *ActionApplied(state, action) {
      yield* uncover(state, action);
      yield* tellAdjusted(state, action);
      yield* lapsesUntold(state);
    },
    MeansAsked: stateMeans,
    MeansAwaited: endMeans,
    SettleExercise: testPerformance,
    ExerciseSettled: followExercise,

    LoadOpening: loadOpening,
    JudgeOpening: judgeLoadedAccounts,
    OpeningLoaded: judgeLoadedBrokers,

    PostCharges: postCharges,
    PrepareTomorrow: prepareTomorrow,
    *Judge(state) {
      yield* judge(state);
      yield* recheckAtDayEnd(state);
      yield* keepHedges(state);
      yield* cancelAbandoned(state);
      yield* tellObligations(state);
    },
  }),

  seenBy,
  answers: {
    ...guaranteeAnswers,
    ...payoutAnswers,
    ...standingAnswers,
    account: accountView,
    marginSettings,
    whatIf,
    priceMove,
    obligations,
  },
  jobs: { whatIf: { extract: extractWhatIf, module: 'apps/margin/src/what-if-job' } },
};
