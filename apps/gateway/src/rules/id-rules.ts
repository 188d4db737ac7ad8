import { latinDigits, withoutInvisibles } from '@payapay/kernel';
import { type Command, gatewayTexts, qualified, refused, type Refused, sharedTexts } from '@payapay/messages';
import type { IdKind, IdRule } from '@payapay/schema';
import { knownAccountId, newAccountId } from './account-names';
import { assetReferenceRefusal } from './asset-references';
import { newReference } from './bank-entries';
import { spelling } from './directory';
import { knownOrderId, newOrderId } from './order-names';
import type { Screening } from './screening';

/** Gives an id as the market spells it, or refuses it. The ids before it in `command` are spelled so already. */
type Resolve = (screening: Screening, id: string, names: IdRule['names'], command: Command) => string | Refused;

/** A new id stands as it was typed, unless it is `taken` in some spelling. */
const unlessTaken = (what: 'broker' | 'product' | 'symbol', id: string, taken?: string): string | Refused =>
  taken === undefined ? id : refused('duplicate', 'G4', gatewayTexts.idTaken({ what, id: taken }));

const TRADE_ID = /^(.*)-([1-9]\d*)$/su;

/** To a broker's key, what is another broker's does not exist. */
export const RESOLVERS: Record<IdKind, Resolve> = {
  account: (screening, id, names, command) =>
    names === 'new' && command.type === 'OpenAccount'
      ? newAccountId(screening, id, command)
      : knownAccountId(screening, id),

  broker({ state, caller }, id, names) {
    const found = spelling(state.directory.brokers, id);
    if (names === 'new') return unlessTaken('broker', id, found);
    if (names === 'any' && caller.broker === undefined) return found ?? id;
    const seen = found !== undefined && found === (caller.broker ?? found);
    return seen ? found : refused('unknownBroker', 'G6', sharedTexts.noBroker({ id }));
  },

  /** An account that names no client is its own, so the client's id may be qualified as the account's is (H8). */
  client({ state: { directory }, caller }, id) {
    const own = caller.broker === undefined ? undefined : spelling(directory.clients, qualified(id, caller.broker));
    return own ?? spelling(directory.clients, id) ?? id;
  },

  product({ state }, id, names) {
    const found = spelling(state.directory.products, id);
    if (names === 'new') return unlessTaken('product', id, found);
    return found ?? refused('unknownProduct', 'G4', gatewayTexts.noProduct({ id }));
  },

  symbol({ state }, id, names) {
    const found = spelling(state.directory.symbols, id);
    if (names === 'new') return unlessTaken('symbol', id, found);
    return found ?? refused('unknownSymbol', 'G4', sharedTexts.noContract({ id }));
  },

  asset({ state }, id, names) {
    const found = spelling(state.directory.assets, id) ?? id;
    if (names !== 'known') return found;
    const listed = [...state.reference.contracts.values()].some(({ product }) => product.terms.asset === found);
    return listed ? found : refused('unknownSymbol', 'T11', sharedTexts.noContractOnAsset({ id }));
  },

  order: ({ state, used, caller }, order, names, command) =>
    names === 'new' && 'account' in command && command.account !== undefined
      ? newOrderId(state, used, caller, { order, account: command.account })
      : knownOrderId(state, used, caller, order),

  /** Only its contract is looked up here: matching knows the trades. */
  trade({ state }, id) {
    const [, symbol = '', number] = TRADE_ID.exec(latinDigits(withoutInvisibles(id))) ?? [];
    const found = spelling(state.directory.symbols, symbol);
    return found === undefined ? refused('unknownTrade', 'T13', sharedTexts.noTrade({ id })) : `${found}-${number}`;
  },

  /** A venue's id serves once in the market, even if its trade is voided (E2). */
  venueTrade({ used }, id) {
    const trade = used.venueTrade(id);
    return trade === undefined ? id : refused('duplicate', 'E2', gatewayTexts.venueTradeUsed({ id, trade }));
  },

  assetReference: ({ used }, id, _names, command) => assetReferenceRefusal(used, id, command) ?? id,

  pledge: ({ state }, id) => spelling(state.directory.pledges, id) ?? id,
  collateralKind: ({ state }, id) => spelling(state.directory.collateralKinds, id) ?? id,
  portfolio: ({ state }, id) => spelling(state.directory.portfolios, id) ?? id,

  reference: (screening, id, _names, command) => newReference(screening, id, command),
};

/**
 * The id that stands for one that a command leaves out, if any does. A broker's key always means its own broker. A
 * client that is named by another field is written out if it is known, so that the log has it as first spelled.
 */
export function impliedId(
  { state, caller }: Screening,
  { kind, defaultsTo }: IdRule,
  fields: Record<string, unknown>,
): string | undefined {
  if (kind === 'broker') return caller.broker;
  return defaultsTo === undefined ? undefined : spelling(state.directory.clients, fields[defaultsTo] as string);
}
