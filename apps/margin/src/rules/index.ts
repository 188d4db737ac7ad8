import { decideBy, evolveBy } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import type { Rules } from '@payapay/runtime';
import { closeAccount } from './accounts/closing';
import { forAccount, forOpenAccount, openAccount } from './accounts/decisions';
import { accountFolds } from './accounts/folds';
import { closeOut, freeze, unfreeze } from './calls/close-out';
import { joinCompensatory, pickForCompensatory } from './calls/compensatory';
import { extendCallDeadline } from './calls/deadlines';
import { closeAllPositions, cutWinners } from './calls/emergency';
import { callFolds } from './calls/folds';
import { callIntraday, closeOutIntraday } from './calls/intraday';
import { delistContract } from './corrections/delisting';
import { adjustBalance, reverseEntry } from './corrections/entries';
import { restateDay } from './corrections/prices';
import { transferPositions } from './corrections/transfers';
import { figureFolds } from './figures/folds';
import { prepareTomorrow } from './figures/tomorrow';
import { ledgerFolds } from './money/ledger';
import { amendOrder, cancelOrder, placeOrder } from './orders/decisions';
import { orderFolds } from './orders/folds';
import { cancelOrders, reinstateBroker, suspendBroker } from './orders/mass-cancels';
import { withdraw, withdrawAsset, withdrawCollateral } from './money/cash';
import { positionFolds } from './positions/folds';
import { bookTrade, deposit, postCharges } from './settlement/booking';
import { uncover } from './settlement/covered-calls';
import { judge } from './settlement/judge';
import { stateMeans } from './settlement/means';
import { paymentFolds } from './settlement/payments';
import { initialState, type MarginState } from './state';
import { accountView } from './views';
import { priceMove } from './what-if/price-move';
import { whatIf } from './what-if/what-if';

export const marginRules: Rules<MarginState> = {
  name: 'margin',
  version: 1,
  initial: initialState,

  evolve: evolveBy<MarginState>(
    referenceFolds,
    accountFolds,
    ledgerFolds,
    figureFolds,
    positionFolds,
    orderFolds,
    callFolds,
    paymentFolds,
  ),

  decide: decideBy<MarginState, 'margin'>({
    RegisterBroker: (_, { broker, name }) => [{ type: 'BrokerRegistered', broker, name }],
    OpenAccount: openAccount,
    FreezeAccount: forAccount(freeze),
    UnfreezeAccount: forAccount(unfreeze),
    CloseAccount: forAccount(closeAccount),
    SuspendBroker: suspendBroker,
    ReinstateBroker: reinstateBroker,
    SetBrokerMargin: (_, { broker, share }) => [{ type: 'AddOnAnnounced', broker, share }],
    SetAdditionalMargin: (_, { symbol, amount }) => [{ type: 'AdditionalMarginSet', symbol, amount }],

    Deposit: forOpenAccount(deposit),
    Withdraw: forAccount(withdraw),
    PostCollateral: (_, { broker, amount, reference }) => [{ type: 'CollateralPosted', broker, amount, reference }],
    DepositAsset: forOpenAccount((_, { id }, { asset, units }) => [
      { type: 'AssetDeposited', account: id, asset, units },
    ]),
    WithdrawAsset: forAccount(withdrawAsset),
    WithdrawCollateral: withdrawCollateral,

    ReversalAsked: reverseEntry,
    AdjustBalance: forAccount(adjustBalance),
    DifferencesPosted: restateDay,
    TransferPositions: forAccount(transferPositions),
    DelistContract: delistContract,

    PlaceOrder: forAccount(placeOrder),
    AmendOrder: amendOrder,
    AmendmentReturned: amendOrder,
    CancelOrder: cancelOrder,
    CancelOrders: cancelOrders,
    Traded: bookTrade,

    CloseOut: closeOut,
    PickForCompensatory: pickForCompensatory,
    LivePricesStated: callIntraday,
    CloseOutIntraday: closeOutIntraday,
    ExtendCallDeadline: extendCallDeadline,
    JoinCompensatory: forAccount(joinCompensatory),
    CutWinners: cutWinners,
    CloseAllPositions: closeAllPositions,

    ActionApplied: uncover,
    MeansAsked: stateMeans,
    MeansAwaited: (_, { symbol, purpose }) => [{ type: 'MeansStated', symbol, purpose }],

    PostCharges: postCharges,
    PrepareTomorrow: prepareTomorrow,
    Judge: judge,
  }),

  answers: { account: accountView, whatIf, priceMove },
};
