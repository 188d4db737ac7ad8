import type { AccountView } from '@payapay/api';
import { type StateAt, stateAt } from '@payapay/audit';
import { table } from '@payapay/cli';
import { type AccountId, figures, type Moment } from '@payapay/kernel';
import { sealText, toJson } from '@payapay/messages';
import { type Source, withLog } from '../log/source';
import { DECIDING_RULES } from '../services/rules';

const details = ({ positions, orders, holdings }: AccountView): string[] => [
  ...table(
    ['position', 'covered', 'contract'],
    positions.map(({ position, covered, symbol }) => [position, covered, symbol]),
  ),
  ...table(
    ['side', 'quantity', 'filled', 'price', 'stop', 'contract', 'open order'],
    orders.map((open) => [open.side, open.quantity, open.filled, open.price, open.stopPrice, open.symbol, open.order]),
  ),
  ...table(
    ['units', 'blocked', 'asset'],
    holdings.map(({ units, blocked, asset }) => [units, blocked, asset]),
  ),
];

function guaranteeLines({
  terms,
  bank,
  fund,
  capital,
  brokers,
  pledges,
  offers,
}: NonNullable<StateAt['guarantee']>): string[] {
  const guarded = terms
    ? figures`guarded, with a minimum of ${terms.minimum}, a share of ${terms.share}, a cash share of ${terms.cashShare}, calls due at ${terms.deadline} and assessments of ${terms.assessments}`
    : 'not guarded';
  return [
    '',
    `The market is ${guarded}`,
    figures`The bank holds ${bank}, the brokers' contributions are ${fund} and the house's capital is ${capital}`,
    ...table(
      ['cash collateral', 'required', 'contribution', 'due', 'call', 'default', 'owes', 'broker'],
      brokers.map((each) => [
        each.cash,
        each.required,
        each.contribution,
        each.due,
        each.call,
        each.default,
        each.owes,
        each.broker,
      ]),
    ),
    ...table(
      ['amount', 'units', 'expires', 'kind', 'broker', 'pledge'],
      pledges.map(({ amount, quantity, expires, kind, broker, pledge }) => [
        amount,
        quantity,
        expires,
        kind,
        broker,
        pledge,
      ]),
    ),
    ...table(
      ['position', 'contract', 'account', 'portfolio on offer'],
      offers.flatMap(({ portfolio, account, positions }) =>
        positions.map(({ position, symbol }) => [position, symbol, account, portfolio]),
      ),
    ),
  ];
}

function describe({ at, position, lastSeal, logEndsAt, contracts, accounts, guarantee }: StateAt): string {
  return [
    `As of ${at}, after ${sealText(position)}`,
    ...(lastSeal ? [`The last day end was that of ${lastSeal.date}, sealed ${sealText(lastSeal)}`] : []),
    ...(logEndsAt ? [`The log ends at ${logEndsAt}, so whatever fell due since has not run`] : []),
    ...table(
      ['phase', 'reference', 'last', 'lower', 'upper', 'volume', 'open interest', 'contract'],
      (contracts ?? []).map(({ halted, phase, reference, lastPrice, limits, volume, openInterest, symbol }) => [
        halted ? 'halted' : phase,
        ...[reference, lastPrice, limits?.lower, limits?.upper, volume, openInterest, symbol],
      ]),
    ),
    ...table(
      ['balance', 'usable', 'required', 'minimum', 'call', 'debt', 'status', 'broker', 'account'],
      accounts.map(({ balance, usable, required, minimum, call, debt, status, frozen, broker, account }) => [
        ...[balance, usable, required, minimum, call, debt],
        ...[frozen ? `${status}, frozen` : status, broker, account],
      ]),
    ),
    ...(contracts ? [] : accounts.flatMap(details)),
    ...(guarantee ? guaranteeLines(guarantee) : []),
  ].join('\n');
}

export async function describeState(
  source: Source,
  question: { at: Moment; account?: AccountId },
  json: boolean,
): Promise<string> {
  const state = await withLog(source, (log) => stateAt(log, DECIDING_RULES, question));
  return json ? toJson(state) : describe(state);
}
