import type {
  AccountId,
  AssetId,
  AssetReference,
  BankReference,
  BrokerId,
  ClientId,
  CollateralKind,
  ContractId,
  KeyName,
  OrderId,
  PledgeId,
  PortfolioId,
  ProductId,
  ReceiptId,
  TradeId,
  VenueTradeId,
  WarehouseId,
} from '@payapay/kernel';
import type { TUnsafe } from '@sinclair/typebox';
import { LIMITS } from './limits';
import { idInput, qualifiedIdInput } from './texts';
import { type IdRule, valueType, withTraits } from './traits';

// The gateway screens a command's ids by these types, whatever the fields are called and however deep they lie.

const idType = <Id extends string>(maxLength: number, id?: IdRule, input = idInput): TUnsafe<Id> =>
  withTraits(valueType<Id>({ type: 'string' }), { input: input(maxLength), id });

/** An open account. A broker's key can name only those of its own clients. */
export const account = idType<AccountId>(LIMITS.id, { kind: 'account', names: 'known' }, qualifiedIdInput);
export const newAccount = idType<AccountId>(LIMITS.id, { kind: 'account', names: 'new' });
/** An account of an opening state, which its own checks look up among those that are staged. */
export const stagedAccount = idType<AccountId>(LIMITS.id);
/** An account that is only searched for, and so need not exist. */
export const anyAccount = idType<AccountId>(LIMITS.id, { kind: 'account', names: 'any' }, qualifiedIdInput);

/** A registered broker. A broker's key can name only its own, and does so where it leaves the field out. */
export const broker = idType<BrokerId>(LIMITS.id, { kind: 'broker', names: 'known' });
export const newBroker = idType<BrokerId>(LIMITS.id, { kind: 'broker', names: 'new' });
/** A broker that need not be registered yet. */
export const anyBroker = idType<BrokerId>(LIMITS.id, { kind: 'broker', names: 'any' });

export const client = idType<ClientId>(LIMITS.id, { kind: 'client', names: 'any' });
/** A client whose id, if the command leaves it out, is that in another field. */
export const clientOrElse = (defaultsTo: string): TUnsafe<ClientId> =>
  withTraits(client, { id: { kind: 'client', names: 'any', defaultsTo } });

export const product = idType<ProductId>(LIMITS.id, { kind: 'product', names: 'known' });
export const newProduct = idType<ProductId>(LIMITS.id, { kind: 'product', names: 'new' });

export const symbol = idType<ContractId>(LIMITS.madeId, { kind: 'symbol', names: 'known' });
export const newSymbol = idType<ContractId>(LIMITS.id, { kind: 'symbol', names: 'new' });

/** The first accepted command that names an asset gives it its spelling. A live market wants it defined first. */
export const asset = idType<AssetId>(LIMITS.id, { kind: 'asset', names: 'any' });
/** An asset on which a contract is listed. */
export const listedAsset = idType<AssetId>(LIMITS.id, { kind: 'asset', names: 'known' });

/** An order that was accepted. A broker's key can name only its clients' orders, by the ids that it knows. */
export const order = idType<OrderId>(LIMITS.madeId, { kind: 'order', names: 'known' });
/** The id of an order for the account that the same command names. */
export const newOrder = idType<OrderId>(LIMITS.id, { kind: 'order', names: 'new' });

export const trade = idType<TradeId>(LIMITS.madeId, { kind: 'trade', names: 'known' });

export const venueTrade = idType<VenueTradeId>(LIMITS.name);
/** A venue's id that no trade has been registered under. */
export const newVenueTrade = idType<VenueTradeId>(LIMITS.name, { kind: 'venueTrade', names: 'new' });

export const bankReference = idType<BankReference>(LIMITS.name, undefined, qualifiedIdInput);
/** A bank's reference that no entry stands under. */
export const newBankReference = idType<BankReference>(LIMITS.name, { kind: 'reference', names: 'new' });

/** A depository's or a warehouse's number for a movement of units, which no such movement has carried yet. */
export const newAssetReference = idType<AssetReference>(LIMITS.name, { kind: 'assetReference', names: 'new' });

// The gateway gives these three their spelling. Whether one is new or open is for margin to say.
export const pledge = idType<PledgeId>(LIMITS.id, { kind: 'pledge', names: 'any' });
export const collateralKind = idType<CollateralKind>(LIMITS.id, { kind: 'collateralKind', names: 'any' });
export const portfolio = idType<PortfolioId>(LIMITS.id, { kind: 'portfolio', names: 'any' });

export const warehouse = idType<WarehouseId>(LIMITS.id);
export const receipt = idType<ReceiptId>(LIMITS.id);
/** The market knows a key that a broker has issued itself by its name and that broker: `bot (@K1)`. */
export const keyName = idType<KeyName>(LIMITS.id, undefined, qualifiedIdInput);
