import { traitsOf } from '@payapay/schema';
import { KindGuard } from '@sinclair/typebox';
import type { Caller } from '../gateway';
import { COMMAND_TYPES, maySend } from './commands';
import { type CommandType, DECLARATIONS } from './types';

/** All that a key with the access `trade` may send. None of it moves money, goods or keys. */
const TRADING: ReadonlySet<CommandType> = new Set([
  'PlaceOrder',
  'AmendOrder',
  'CancelOrder',
  'CancelOrders',
  'ReplaceQuotes',
  'CancelOnDisconnect',
]);

/** Whether a command must name an account or an order that exists, which the gateway then holds to a key's accounts. */
const namesAnAccount = (type: CommandType): boolean =>
  Object.values(DECLARATIONS[type].fields).some((field) => {
    const { kind, names } = traitsOf(field).id ?? {};
    return names === 'known' && (kind === 'account' || kind === 'order') && !KindGuard.IsOptional(field);
  });

/** All that a key which is held to some accounts may send. Its `CancelOrders` must name one of them. */
const FOR_SOME_ACCOUNTS: ReadonlySet<CommandType> = new Set([
  ...COMMAND_TYPES.filter(namesAnAccount),
  ...(['CancelOrders', 'CancelOnDisconnect', 'IssueKey', 'RevokeKey'] as const),
]);

/** Whether a key may send a type of command: its role must allow that, and so must each of its limits. */
export const keyMaySend = ({ role, access = 'full', accounts }: Caller, type: CommandType): boolean =>
  maySend(role, type) &&
  (access === 'full' || (access === 'trade' && TRADING.has(type))) &&
  (accounts === undefined || FOR_SOME_ACCOUNTS.has(type));
