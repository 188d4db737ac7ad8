import {
  CLIENT_KINDS,
  type CommandFields,
  type CommandType,
  LASTING_MEASURES,
  type MeasureFields,
  VALIDITIES,
} from '@payapay/messages';
import { checkAction, checkKey, checkLifting, checkTarget } from './checks';
import { CORRECTION_FORMS, SUPERVISION_FORMS } from './corrections';
import { type FieldsFor, optional } from './field';
import type { Form } from './form';
import { LIMITS } from './limits';
import { checkProduct, positionLimits, PRODUCT } from './product';
import { checkHours, HOURS } from './sessions';
import {
  bankReference,
  count,
  date,
  decimalPrice,
  flag,
  id,
  madeId,
  name,
  oneOf,
  positiveRials,
  positiveShare,
  rate,
  rials,
  sha256,
  smallCount,
  statement,
} from './values';

type Forms = {
  [Type in CommandType]: Form<CommandFields[Type]> &
    (Type extends keyof MeasureFields ? { needsReason: true } : unknown);
};

const [account, broker, product, asset, symbol] = [id, id, id, id, madeId];
const side = oneOf('buy', 'sell');
const payment = { amount: rials, reference: optional(bankReference) };
const target = { symbol: optional(symbol), asset: optional(asset), market: optional(flag) };

/** Every command's form. The compiler holds this table to `CommandFields`; the log keeps fields in this order. */
export const FORMS: Forms = {
  AdvanceClock: { about: 'Moves a simulated clock to `at`, running the steps due on the way.', fields: {} },
  ReleaseClock: { about: 'Lets a held clock run the steps that it missed.', fields: {} },
  IssueKey: {
    about: 'Admits a key, by its SHA-256 hash.',
    fields: { name: id, role: oneOf('operator', 'broker', 'auditor'), broker: optional(broker), hash: sha256 },
    check: checkKey,
  },
  RevokeKey: { about: 'Withdraws a key.', fields: { name: id } },

  DeclareHoliday: {
    about: 'Closes the market, or one product, on a date (G3).',
    fields: { date, product: optional(product) },
  },
  DefineProduct: { about: 'Sets the terms that a family of contracts shares.', fields: PRODUCT, check: checkProduct },
  ListContract: {
    about: 'Lists a future, or an option with its right and strike.',
    fields: {
      symbol: id,
      product,
      firstDay: date,
      lastDay: date,
      basePrice: optional(positiveRials),
      readinessDay: optional(date),
      right: optional(oneOf('call', 'put')),
      strike: optional(positiveRials),
      future: optional(symbol),
    },
  },
  ListOptions: {
    about: "Lists calls and puts at the strikes around the underlying's price (O1).",
    fields: { product, firstDay: date, lastDay: date, future: optional(symbol), prefix: optional(id) },
  },
  RecordAssetPrice: { about: "Records an asset's spot price (P3).", fields: { asset, price: rials } },

  RegisterBroker: { about: 'Admits a broker.', fields: { broker, name: optional(name) } },
  OpenAccount: {
    about: "Opens a client's account at a broker (G6).",
    fields: {
      account,
      broker,
      client: optional(id),
      kind: optional(oneOf(...CLIENT_KINDS)),
      riskStatement: optional(bankReference),
    },
  },
  Deposit: { about: 'Pays money into an account.', fields: { account, ...payment } },
  Withdraw: { about: 'Pays money out of an account (R5).', fields: { account, ...payment } },
  PostCollateral: { about: "Adds to a broker's collateral (M8, M9).", fields: { broker, ...payment } },
  DepositAsset: { about: "Adds units to an account's holding.", fields: { account, asset, units: count } },
  WithdrawAsset: { about: "Takes free units from an account's holding.", fields: { account, asset, units: count } },
  SetAdditionalMargin: { about: 'Sets an extra margin for each contract (M1).', fields: { symbol, amount: rials } },
  SetBrokerMargin: { about: "Announces a broker's add-on to margin (M4).", fields: { broker, share: rate } },
  FreezeAccount: { about: 'Lets an account only close, and withdraw nothing (M10).', fields: { account } },
  UnfreezeAccount: { about: 'Ends a freeze.', fields: { account } },

  PlaceOrder: {
    about: 'Places a limit, market or stop order (T4, T5).',
    fields: {
      order: id,
      account,
      symbol,
      side,
      quantity: count,
      price: optional(rials),
      stopPrice: optional(rials),
      validity: optional(oneOf(...VALIDITIES)),
      until: optional(date),
      covered: optional(flag),
    },
  },
  AmendOrder: {
    about: "Changes an order's price or total quantity (T8).",
    fields: { order: madeId, price: optional(rials), quantity: optional(count) },
  },
  CancelOrder: { about: 'Cancels what is left of an order.', fields: { order: madeId } },
  JoinCompensatory: {
    about: "Asks for contracts to be closed in today's compensatory market (M12).",
    fields: { account, symbol, quantity: count },
  },

  SetBand: { about: "Sets a contract's band until the day end (T2).", fields: { symbol, band: rate } },
  Halt: {
    about: 'Stops trading in a symbol, in all on an asset, or in the whole market (T11).',
    fields: target,
    check: checkTarget,
  },
  Resume: {
    about: 'Ends a halt, by an auction if the session is on (T11).',
    fields: { ...target, callMinutes: optional(smallCount(0, LIMITS.minutes)) },
    check: checkTarget,
  },
  ExtendSession: { about: 'Extends the session of a contract with a queue at its limit (T12).', fields: { symbol } },
  BustTrade: { about: 'Voids a trade with a mirror trade (T13).', fields: { trade: madeId } },

  SetSettlementPrice: { about: "Replaces today's settlement price (P).", fields: { symbol, price: rials } },
  CallIntraday: {
    about: 'Calls the accounts that are below their minimum at live prices (M11).',
    fields: { deadlineMinutes: optional(smallCount(1, LIMITS.minutes)) },
  },

  GiveDeliveryNotice: {
    about: 'Gives notice to deliver or take delivery (D2).',
    fields: { account, symbol, quantity: optional(count), settlement: optional(oneOf('physical', 'cash')) },
  },
  ExerciseOption: { about: 'Asks to exercise options today (O7).', fields: { account, symbol, quantity: count } },
  RecordWarehouseReceipt: {
    about: "Records where a seller's goods lie (D10).",
    fields: {
      account,
      asset,
      receipt: id,
      units: count,
      warehouse: id,
      address: optional(name),
      grade: optional(name),
      storagePerUnit: optional(rials),
    },
  },
  FileOffClearing: {
    about: 'Files that a pair has settled outside the clearing house (D9).',
    fields: { symbol, buyer: account, seller: account, quantity: optional(count) },
  },
  RequestRollOver: { about: 'Asks for undelivered contracts to roll forward (D9).', fields: { account, symbol } },
  DisputeQuality: {
    about: 'Logs a dispute over delivered goods (D10).',
    fields: { account, symbol, complaint: statement },
  },

  AnnounceCorporateAction: {
    about: 'Announces a dividend or a capital increase (C).',
    fields: {
      asset,
      exDate: date,
      dividend: optional(positiveRials),
      closePrice: optional(positiveRials),
      theoreticalPrice: optional(decimalPrice),
    },
    check: checkAction,
  },

  ChangeHours: measure("Changes a product's trading hours.", { product, ...HOURS }, checkHours),
  BarOpening: measure('Bars opening orders, on one side or both.', { product, side: optional(side) }),
  PrioritiseCalled: measure('Puts the orders of called accounts first.', { product }),
  OpenCompensatory: measure('Opens the compensatory market to accounts without a call.', { product }),
  CapCompensatory: measure('Caps the band of every compensatory round.', { product, band: rate }),
  LimitWithdrawals: measure('Caps what one account may withdraw between two day ends.', { amount: rials }),
  WidenBand: measure('Adds to the band in force.', { product, band: rate }),
  CutWinners: measure('Closes a share of the winning positions by force.', { product, share: positiveShare }),
  LowerLimits: measure('Lowers position limits.', { product, limits: positionLimits }),
  CloseAllPositions: measure('Ends every position at the last settlement price.', { product }),
  LiftMeasure: measure(
    'Lifts a lasting measure.',
    { measure: oneOf(...LASTING_MEASURES), product: optional(product) },
    checkLifting,
  ),

  ...CORRECTION_FORMS,
  ...SUPERVISION_FORMS,
};

function measure<Fields>(
  about: string,
  fields: NoInfer<FieldsFor<Fields>>,
  check?: NoInfer<(command: Fields) => void>,
): Form<Fields> & { needsReason: true } {
  return { about: `Emergency (M12): ${about}`, fields, check, needsReason: true };
}
