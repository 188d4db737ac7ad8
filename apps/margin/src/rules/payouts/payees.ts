import {
  type Decision,
  earningsOf,
  type Event,
  type Folds,
  marginTexts,
  type OrderedEntry,
  type Recipient,
  refused,
  type Refused,
} from '@payapay/messages';
import type { MarginState } from '../state';
import { type Details, earnerKey } from '../state/payouts';

const NO_DETAILS: Details = {};

const recipientsDetails = ({ recipients }: MarginState, recipient: Recipient): Details =>
  recipients.get(earnerKey(earningsOf(recipient))) ?? NO_DETAILS;

/** The present details of an entry's payee. A broker has one IBAN for all its money; the house's capital is the exchange's. */
export function payeeOf(state: MarginState, { account, broker, recipient, warehouse }: OrderedEntry): Details {
  if (account !== undefined) return state.accountDetails.get(account) ?? NO_DETAILS;
  const owner = broker === undefined ? 'exchange' : 'broker';
  return recipientsDetails(state, { recipient: recipient ?? owner, broker, warehouse });
}

const namelessRefusal = ({ name, iban }: Details): Refused | undefined =>
  iban !== undefined && name === undefined ? refused('notAllowed', 'H10', marginTexts.ibanNeedsName()) : undefined;

/** A closed account may have new details too, since a failed payment comes back to it. */
export function setAccountDetails(state: MarginState, command: Event<'SetAccountDetails'>): Decision {
  const before = state.accountDetails.get(command.account) ?? NO_DETAILS;
  const { account, name = before.name, iban = before.iban, nationalId = before.nationalId } = command;
  return [namelessRefusal({ name, iban }) ?? { type: 'AccountDetailsSet', account, name, iban, nationalId }];
}

export function setRecipientDetails(state: MarginState, command: Event<'SetRecipientDetails'>): Decision {
  const before = recipientsDetails(state, command);
  const { recipient, broker, warehouse, name = before.name, iban = before.iban } = command;
  return [namelessRefusal({ name, iban }) ?? { type: 'RecipientDetailsSet', recipient, broker, warehouse, name, iban }];
}

export const payeeFolds: Folds<MarginState> = {
  AccountDetailsSet: (state, { type, account, ...details }) => state.accountDetails.set(account, details),
  RecipientDetailsSet: (state, { type, ...details }) => state.recipients.set(earnerKey(earningsOf(details)), details),
};
