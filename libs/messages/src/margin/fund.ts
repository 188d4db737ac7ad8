import { known } from '@payapay/kernel';
import { about, broker, newBankReference, oneOf, optional, orZero, rials, type ValuesOf } from '@payapay/schema';
import { collateralOf, commandOf, eventOf, EXCHANGE, fundOf, type LedgerAccount, move } from '../declare';

const [command, event] = [commandOf('margin'), eventOf('margin')];

/** Who bears a defaulter's loss (F6), in this order. */
export const LAYERS = ['contribution', 'capital', 'fund', 'assessment', 'exchange'] as const;
export type Layer = (typeof LAYERS)[number];

/** One payer's part in a defaulter's loss, or in its repayment: a row of losses.csv. */
export const LOSS_SHARE = {
  defaulter: broker,
  layer: oneOf(...LAYERS),
  broker: optional(broker, 'The payer; none for the house.'),
  amount: rials,
  layerAmount: about(rials, 'What all payers of the layer pay, or are repaid, together.'),
  weight: about(
    rials,
    "The payer's part in that is `weight` of `weights`: its contribution, its cap, or what it is still owed.",
  ),
  weights: rials,
};
type LossShare = ValuesOf<typeof LOSS_SHARE>;

function payerOf({ layer, broker }: LossShare): LedgerAccount {
  if (layer === 'exchange') return EXCHANGE;
  return layer === 'assessment' ? collateralOf(known(broker, 'whom an assessment falls on')) : fundOf(broker);
}

const FUND_PAYMENT = {
  broker: optional(broker, "Without one, the money is the house's capital."),
  amount: rials,
  reference: optional(newBankReference),
};

/** The guarantee fund, and the losses that it bears. */
export const FUND = {
  ContributeToFund: command({
    label: ['Pay into the fund', 'واریز به صندوق تضمین'],
    about: "Pays money into a broker's contribution, or into the house's capital (F1).",
    section: 'collateral',
    rank: 81,
    fields: FUND_PAYMENT,
    sentBy: 'operator',
    reason: 'optional',
    secondKey: 'aboveThreshold',
    round: 'alone',
    bankEntry: 'FundPaidIn',
  }),
  WithdrawFromFund: command({
    label: ['Withdraw from the fund', 'برداشت از صندوق تضمین'],
    about: "Pays out what a contribution has above its due, or the house's capital (F1).",
    section: 'collateral',
    rank: 82,
    fields: FUND_PAYMENT,
    sentBy: 'operator',
    reason: 'optional',
    secondKey: 'aboveThreshold',
    round: 'alone',
    bankEntry: 'FundPaidOut',
  }),
  SizeFund: command({
    label: ['Size the fund', 'تعیین اندازه صندوق تضمین'],
    about: "Shares an amount over the brokers by their accounts' requirements, as their dues (F2).",
    section: 'collateral',
    rank: 83,
    fields: { amount: orZero(rials), minimum: optional(orZero(rials), 'The least due.') },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  FundSized: event({
    label: ['Fund sized', 'اندازه صندوق تضمین تعیین شد'],
    about: 'The fund is shared out over the brokers that are not in default (F2). Their dues follow.',
    fields: {
      amount: rials,
      minimum: optional(rials),
      weights: about(rials, "The sum of their accounts' requirements."),
    },
    answeredBy: [],
    topics: ['margin', 'everyBroker'],
    postings: 'none',
  }),
  DueSet: event({
    label: ['Due set', 'سهم صندوق تضمین تعیین شد'],
    about: 'What a broker must keep in the fund from now on (F2).',
    fields: { broker, due: rials, weight: about(rials, "The sum of its accounts' requirements at the last day end.") },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: 'none',
  }),

  DeclareDefault: command({
    label: ['Declare a default', 'اعلام نکول کارگزار'],
    about: 'Puts a broker in default: its orders are cancelled, and its accounts can only close (F3).',
    section: 'default',
    rank: 84,
    fields: { broker },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  DefaultDeclared: event({
    label: ['Default declared', 'نکول کارگزار اعلام شد'],
    about: 'A broker is in default, and its default is open (F3). Its due is 0.',
    fields: { broker },
    answeredBy: [],
    topics: ['margin', 'everyBroker'],
  }),
  CloseDefault: command({
    label: ['Close a default', 'بستن پرونده نکول'],
    about: "Shares out a defaulter's negative cash collateral, layer by layer (F6).",
    section: 'default',
    rank: 91,
    fields: { broker },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  DefaultClosed: event({
    label: ['Default closed', 'پرونده نکول بسته شد'],
    about:
      "A default is closed (F6). The `LossShared` that follow sum to `loss`, the broker's negative cash collateral.",
    fields: { broker, loss: rials },
    answeredBy: [],
    topics: ['margin', 'everyBroker'],
    postings: 'none',
  }),
  LossShared: event({
    label: ['Loss shared', 'زیان نکول سرشکن شد'],
    about: "One payer's part in a defaulter's loss (F6).",
    fields: LOSS_SHARE,
    answeredBy: [],
    topics: ['margin'],
    postings: (loss) => move(payerOf(loss), collateralOf(loss.defaulter), loss.amount, 'loss'),
    correction: 'none',
  }),
  LossRepaid: event({
    label: ['Loss repaid', 'زیان نکول بازپرداخت شد'],
    about: "A defaulter's cash collateral repays one payer of its loss (F7).",
    fields: LOSS_SHARE,
    answeredBy: [],
    topics: ['margin'],
    postings: (loss) => move(collateralOf(loss.defaulter), payerOf(loss), loss.amount, 'loss'),
    correction: 'none',
  }),
};
