import type { CorrectionFields, SupervisionFields } from '@payapay/messages';
import { insist, optional } from './field';
import type { Form } from './form';
import { TERM_CHANGES } from './product';
import {
  bankReference,
  date,
  flag,
  id,
  madeId,
  oneOf,
  positiveRials,
  rials,
  smallCount,
  statement,
  timestamp,
} from './values';

const [account, broker, product, asset, symbol, trade] = [id, id, id, id, madeId, madeId];
const serial = smallCount(1, Number.MAX_SAFE_INTEGER);

/** A check that a command gives at least one of some optional fields. */
const someOf =
  (...fields: string[]) =>
  (command: object): void =>
    insist(
      fields.some((field) => field in command),
      fields[0] ?? '',
      `is missing: give at least one of ${fields.join(', ')}`,
    );

export const CORRECTION_FORMS: {
  [Type in keyof CorrectionFields]: Form<CorrectionFields[Type]> & { needsReason: true };
} = {
  AmendProduct: {
    about: "Changes some of a product's terms from a date, for good or until another.",
    fields: { product, from: date, until: optional(date), ...TERM_CHANGES },
    check(command) {
      someOf(...Object.keys(TERM_CHANGES))(command);
      const { from, until = from } = command;
      insist(until >= from, 'until', `must not be before from (${from}), as ${until} is`);
    },
    needsReason: true,
  },
  AmendContract: {
    about: "Changes a listing's dates or base price.",
    fields: {
      symbol,
      firstDay: optional(date),
      lastDay: optional(date),
      basePrice: optional(positiveRials),
      readinessDay: optional(date),
    },
    check: someOf('firstDay', 'lastDay', 'basePrice', 'readinessDay'),
    needsReason: true,
  },
  DelistContract: { about: 'Ends a contract that nobody holds.', fields: { symbol }, needsReason: true },
  CancelCorporateAction: {
    about: 'Withdraws a corporate action that has not been applied.',
    fields: { asset, exDate: date, action: optional(serial) },
    needsReason: true,
  },
  RevokeHoliday: {
    about: "Withdraws a holiday of the market's, or of one product's.",
    fields: { date, product: optional(product) },
    needsReason: true,
  },

  ReverseEntry: {
    about: 'Undoes a deposit, a withdrawal or a movement of collateral, by its bank reference.',
    fields: { reference: bankReference },
    needsReason: true,
  },
  AdjustBalance: {
    about: "Credits or debits an account, against the exchange's own book.",
    fields: { account, direction: oneOf('credit', 'debit'), amount: rials },
    needsReason: true,
  },
  CorrectSettlementPrice: {
    about: "Replaces the last day end's settlement price, until the next session starts.",
    fields: { symbol, price: rials },
    needsReason: true,
  },
  TransferPositions: {
    about: "Moves an account's positions, or that in one symbol, to another account, with some of its cash.",
    fields: { account, toAccount: account, symbol: optional(symbol), amount: optional(rials) },
    needsReason: true,
  },
};

export const SUPERVISION_FORMS: { [Type in keyof SupervisionFields]: Form<SupervisionFields[Type]> } = {
  ConfigureMarket: {
    about: 'Sets what opening an account needs, and what waits for a second key.',
    fields: {
      requireClient: optional(flag),
      requireRiskStatement: optional(flag),
      fourEyes: optional(flag),
      approvalAbove: optional(rials),
    },
    check: someOf('requireClient', 'requireRiskStatement', 'fourEyes', 'approvalAbove'),
  },
  Approve: { about: 'Lets a command that another key sent take effect.', fields: { approval: serial } },
  Reject: { about: 'Drops a command that waits for approval.', fields: { approval: serial } },

  HoldDayEnd: { about: "Puts off today's day end, until its release or 23:59.", fields: {} },
  ReleaseDayEnd: { about: 'Lets a held day end run.', fields: {} },
  ExtendCallDeadline: {
    about: "Puts off the forced closing of one account's unmet call, a broker's accounts' or everyone's.",
    fields: { deadline: timestamp, account: optional(account), broker: optional(broker) },
  },

  WithdrawCollateral: {
    about: "Pays out collateral that a broker's accounts do not need (M9).",
    fields: { broker, amount: rials, reference: optional(bankReference) },
  },
  CancelOrders: {
    about: 'Cancels every open order of a broker, an account or a symbol.',
    fields: { broker: optional(broker), account: optional(account), symbol: optional(symbol) },
    check: someOf('broker', 'account', 'symbol'),
  },
  SuspendBroker: { about: "Cancels a broker's orders, and lets its accounts only close.", fields: { broker } },
  ReinstateBroker: { about: 'Ends a suspension.', fields: { broker } },
  CloseAccount: { about: 'Closes an empty account for good.', fields: { account } },

  DisputeReport: { about: "Disputes a day's report (B2).", fields: { broker, date, complaint: statement } },
  AnswerDispute: { about: 'Answers a dispute (B2).', fields: { broker, date, upheld: flag, answer: statement } },
  ObjectToTrade: { about: 'Objects to a trade (B2).', fields: { trade, account, complaint: statement } },
  RejectObjection: { about: 'Lets a trade stand against its objections (B2).', fields: { trade, answer: statement } },
};
