import { latinDigits, withoutInvisibles } from '@payapay/kernel';
import {
  AMOUNT_FIELDS,
  type Caller,
  type Command,
  type CommandType,
  gatewayTexts,
  refused,
  type Refused,
  sharedTexts,
} from '@payapay/messages';
import { referenceRefusal } from './bank-entries';
import { accountSeenBy, spelling } from './directory';
import { orderName, type UsedNames } from './order-names';
import { openingRefusal } from './settings';
import type { GatewayState } from './state';

export interface Screening {
  state: GatewayState;
  used: UsedNames;
  caller: Caller;
}

/** Gives a field's id as the market spells it, or refuses the command. */
type Lookup = (screening: Screening, id: string, command: Command) => string | Refused;

const duplicate = (what: 'account' | 'broker' | 'product' | 'symbol', id: string): Refused =>
  refused('duplicate', 'G4', gatewayTexts.idTaken({ what, id }));

const account: Lookup = ({ state, caller }, id, { type }) => {
  if (type === 'OpenAccount') return accountSeenBy(state.directory, undefined, id) ? duplicate('account', id) : id;
  const found = accountSeenBy(state.directory, caller.broker, id);
  return found?.account ?? refused('unknownAccount', 'G6', sharedTexts.noAccount({ id }));
};

const broker: Lookup = ({ state, caller }, id, { type }) => {
  const found = spelling(state.directory.brokers, id);
  if (type === 'RegisterBroker') return found === undefined ? id : duplicate('broker', found);
  if (type === 'IssueKey') return found ?? id;
  const seen = found !== undefined && found === (caller.broker ?? found);
  return seen ? found : refused('unknownBroker', 'G6', sharedTexts.noBroker({ id }));
};

const product: Lookup = ({ state }, id, { type }) => {
  const found = spelling(state.directory.products, id);
  if (type === 'DefineProduct') return found === undefined ? id : duplicate('product', found);
  return found ?? refused('unknownProduct', 'G4', gatewayTexts.noProduct({ id }));
};

const contract: Lookup = ({ state }, id) =>
  spelling(state.directory.symbols, id) ?? refused('unknownSymbol', 'G4', sharedTexts.noContract({ id }));

const symbol: Lookup = (screening, id, command) => {
  if (command.type !== 'ListContract') return contract(screening, id, command);
  const found = spelling(screening.state.directory.symbols, id);
  return found === undefined ? id : duplicate('symbol', found);
};

const asset: Lookup = ({ state }, id, { type }) => {
  const found = spelling(state.directory.assets, id) ?? id;
  if (type !== 'Halt' && type !== 'Resume') return found;
  const listed = [...state.reference.contracts.values()].some((each) => each.product.terms.asset === found);
  return listed ? found : refused('unknownSymbol', 'T11', sharedTexts.noContractOnAsset({ id }));
};

const trade: Lookup = ({ state }, id) => {
  const [, name = '', number] = /^(.*)-([1-9]\d*)$/su.exec(latinDigits(withoutInvisibles(id))) ?? [];
  const found = spelling(state.directory.symbols, name);
  return found === undefined ? refused('unknownTrade', 'T13', sharedTexts.noTrade({ id })) : `${found}-${number}`;
};

const reference: Lookup = ({ used }, id, command) =>
  command.type === 'ReverseEntry' ? id : (referenceRefusal(used.reference(id), command) ?? id);

const client: Lookup = ({ state }, id) => spelling(state.directory.clients, id) ?? id;

/** A field means the same in every command that has it. */
const LOOKUPS = new Map<string, Lookup>(
  Object.entries({
    ...{ account, toAccount: account, buyer: account, seller: account, broker, client },
    ...{ product, symbol, future: contract, asset, trade, reference },
  }),
);

const isAmount = (field: string): field is keyof typeof AMOUNT_FIELDS => field in AMOUNT_FIELDS;
const MAY_BE_ZERO: Partial<Record<CommandType, string>> = {
  SetAdditionalMargin: 'amount',
  LimitWithdrawals: 'amount',
  AmendOrder: 'quantity',
  GiveDeliveryNotice: 'quantity',
  ExerciseOption: 'quantity',
  JoinCompensatory: 'quantity',
};

function screenOpening(state: GatewayState, command: Command<'OpenAccount'>): Refused | undefined {
  const refusal = openingRefusal(state, command);
  const known = command.client ?? spelling(state.directory.clients, command.account);
  if (!refusal && known !== undefined) command.client = known;
  return refusal;
}

/**
 * Respells a command's ids, in place, as they were first given. It refuses names that the caller cannot use, and
 * amounts of 0, so that no service need look for either.
 */
export function screen(screening: Screening, command: Command): Refused | undefined {
  const fields = command as Record<string, unknown>;
  for (const field in fields) {
    const value = fields[field];
    if (typeof value === 'string') {
      const found = LOOKUPS.get(field)?.(screening, value, command) ?? value;
      if (typeof found !== 'string') return found;
      if (found !== value) fields[field] = found;
    } else if (value === 0n && isAmount(field) && MAY_BE_ZERO[command.type] !== field) {
      return refused('notAllowed', 'G4', gatewayTexts.cannotBeZero({ field, type: command.type }));
    }
  }
  if (command.type === 'OpenAccount') return screenOpening(screening.state, command);
  if (command.type === 'CancelOrders' && screening.caller.broker !== undefined)
    command.broker = screening.caller.broker;
  if (!('order' in command)) return undefined;
  const order = orderName(screening.state, screening.used, screening.caller, command);
  if (typeof order !== 'string') return order;
  command.order = order;
  return undefined;
}
