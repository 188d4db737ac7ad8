import type { OrderStep, Supposed, WhatIfAnswer, WhatIfQuestion } from '@payapay/api';
import { type ContractId, known, type Rials } from '@payapay/kernel';
import {
  FORCED_PREFIX,
  marginTexts,
  type Refusal,
  refused,
  type Refused,
  sharedTexts,
  type Wire,
} from '@payapay/messages';
import { canBeCovered, contractOf, feesOn, isOption, multiplierOf, signed, termsRefusal } from '@payapay/reference';
import { newAccount, newBroker } from '../accounts/folds';
import { charge } from '../settlement/charges';
import type { Account } from '../state/accounts';
import { callMet } from '../calls/call-met';
import { figuresOf, lastTradePrice } from '../state/figures';
import { accountRefusal } from '../orders/checks';
import { addOrder } from '../orders/folds';
import { tradeLots } from '../positions/lots';
import { holdingOf, keepHolding } from '../state/positions';
import { pairsIn, uncoveredLots } from '../requirement/credit';
import { exposureOf } from '../requirement/funds';
import type { MarginState } from '../state';
import { callPricesOf } from './call-prices';
import { outlookOf, settledAt, withBracketSiblings } from './outlook';
import { pairSteps } from './pairs';
import { type AccountExtract, bringAccount, copyMarket, extractAccount, keepToAccount } from './sandbox';
import { stepsOf } from './steps';

type Question = Wire<WhatIfQuestion>;

const NOBODY = 'what-if';

const revived = ({ symbol, side, quantity, price, covered }: Wire<Supposed>): Supposed => ({
  ...{ symbol, side, quantity: BigInt(quantity) },
  ...{ price: price === undefined ? undefined : BigInt(price), covered },
});

const withoutType = ({ reason, rule, message }: Refused): Refusal => ({ reason, rule, message });

function subjectOf(state: MarginState, { account, broker }: Question): Account | Refused {
  if (account !== undefined) {
    return state.accounts.get(account) ?? refused('unknownAccount', 'G6', sharedTexts.noAccount({ id: account }));
  }
  if (broker === undefined) return newAccount(NOBODY, newBroker(NOBODY), NOBODY, 'natural');
  const found = state.brokers.get(broker);
  if (!found) return refused('unknownBroker', 'G6', sharedTexts.noBroker({ id: broker }));
  return newAccount(NOBODY, found, NOBODY, 'natural');
}

function questionRefusal(state: MarginState, question: Question): Refused | undefined {
  const { prices = [], positions = [], orders = [] } = question;
  for (const { symbol } of [...prices, ...positions, ...orders]) {
    const contract = state.reference.contracts.get(symbol);
    if (!contract) return refused('unknownSymbol', 'G4', sharedTexts.noContract({ id: symbol }));
    if (contract.expired) return refused('tooLate', 'T1', marginTexts.pastLastDayEnd({ symbol }));
  }
  const uncoverable = [...positions, ...orders].find(
    ({ symbol, side, covered }) => covered && !canBeCovered(contractOf(state.reference, symbol), side),
  );
  if (uncoverable) {
    return refused('notAllowed', 'O4', marginTexts.symbolCannotBeCovered({ symbol: uncoverable.symbol }));
  }
  const hasPrice = (symbol: ContractId): boolean =>
    prices.some((given) => given.symbol === symbol) || lastTradePrice(figuresOf(state, symbol)) !== undefined;
  const unpriced = positions.find(({ symbol, price }) => price === undefined && !hasPrice(symbol));
  return unpriced && refused('notAllowed', 'R4', marginTexts.positionNeedsPrice({ symbol: unpriced.symbol }));
}

/** M5: the deposit and each trade can meet a call. */
function testCall(sandbox: MarginState, account: Account): void {
  if (callMet(sandbox, account)) account.call = undefined;
}

function deposit(sandbox: MarginState, account: Account, amount: Rials): void {
  account.balance += amount;
  for (const payer of [account, account.broker]) {
    if (payer.call) payer.call = { ...payer.call, paid: payer.call.paid + amount };
  }
  testCall(sandbox, account);
}

/** A position is a trade made now. It sets the last trade price only of a contract that has none. */
function trade(sandbox: MarginState, account: Account, { symbol, side, quantity, price, covered }: Supposed): void {
  const holding = keepHolding(sandbox, account, symbol);
  const { contract, figures } = holding;
  if (lastTradePrice(figures) === undefined) figures.lastPrice = price;
  const paid = price ?? known(lastTradePrice(figures), `the price of ${symbol}`);
  const value = paid * multiplierOf(contract) * quantity;
  const { fees } = contract.product.terms;
  const premium = isOption(contract) ? -signed(side, value) : 0n;
  tradeLots(sandbox, holding, { side, quantity, price: paid, covered });
  charge(account, feesOn(value, quantity, fees, 'trade'), premium);
  testCall(sandbox, account);
}

function order(sandbox: MarginState, account: Account, supposed: Supposed, index: number): OrderStep {
  const { symbol, side, quantity, price, covered = false } = supposed;
  const proposal = { side, open: quantity, price, covered };
  const holding = holdingOf(sandbox, account, symbol);
  const [byTerms, byAccount] = [termsRefusal(holding.contract, supposed), accountRefusal(sandbox, holding, proposal)];
  // No real order has an id like this one.
  addOrder(sandbox, { ...supposed, order: `${FORCED_PREFIX}${NOBODY}${index}`, account: account.id }, false);
  return {
    ...supposed,
    exposure: exposureOf(sandbox, account),
    refusal: byAccount && withoutType(byAccount),
    termsRefusal: byTerms && withoutType(byTerms),
  };
}

const symbolsIn = ({ positions = [], orders = [], prices = [] }: Question): Set<ContractId> =>
  new Set([...positions, ...orders, ...prices].map(({ symbol }) => symbol));

/** A question with all that its answer depends on: a copy of one account, and of the contracts concerned. */
export type WhatIfExtract = Refused | { question: Question; sandbox: MarginState; subject: AccountExtract };

export function extractWhatIf(state: MarginState, question: Question): WhatIfExtract {
  const subject = questionRefusal(state, question) ?? subjectOf(state, question);
  if ('type' in subject) return subject;
  const held = Array.from(subject.holdings.values(), ({ contract }) => contract.symbol);
  const contracts = [...held, ...symbolsIn(question)].map((symbol) => contractOf(state.reference, symbol));
  const sandbox = copyMarket(state, withBracketSiblings(state.reference, contracts));
  // A broker's key always fills in `broker`, and is told nothing of a client's debts at other brokers.
  sandbox.onlyBroker = question.broker;
  keepToAccount(sandbox, subject);
  return { question, sandbox, subject: extractAccount(subject) };
}

/**
 * An account's exposure, funds and next day end, with supposed deposits, positions, orders and prices. The rules' own
 * code works them out on the extract, which it changes.
 */
export function whatIfOn(extract: WhatIfExtract): WhatIfAnswer | Refused {
  if ('type' in extract) return extract;
  const { question, sandbox, subject } = extract;
  const { prices = [], assetPrices = [], positions = [], orders = [] } = question;
  for (const { symbol, price } of prices) figuresOf(sandbox, symbol).lastPrice = BigInt(price);
  for (const { asset, price } of assetPrices) sandbox.reference.assetPrices.set(asset, BigInt(price));

  const account = bringAccount(sandbox, subject);
  if (question.deposit !== undefined) deposit(sandbox, account, BigInt(question.deposit));
  for (const position of positions) trade(sandbox, account, revived(position));
  const orderSteps = orders.map((each, index) => order(sandbox, account, revived(each), index));

  const settled = settledAt(sandbox, [...sandbox.reference.contracts.values()], { of: lastTradePrice });
  const dayEnd = outlookOf(settled, account);
  const callPrices = dayEnd.status === 'marginCall' ? [] : callPricesOf(sandbox, account, symbolsIn(question));
  const dayEndPairs = pairSteps(pairsIn(settled, account, uncoveredLots));
  return { ...stepsOf(sandbox, account), orders: orderSteps, dayEnd, dayEndPairs, callPrices };
}

export const whatIf = (state: MarginState, question: Question): WhatIfAnswer | Refused =>
  whatIfOn(extractWhatIf(state, question));
