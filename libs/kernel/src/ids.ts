import type { Distinct } from './distinct';

export type AccountId = Distinct<string, 'AccountId'>;
export type BrokerId = Distinct<string, 'BrokerId'>;
/** The person or company behind one or more accounts. Position limits count by it. */
export type ClientId = Distinct<string, 'ClientId'>;
export type ProductId = Distinct<string, 'ProductId'>;
/** A contract's symbol. */
export type ContractId = Distinct<string, 'ContractId'>;
export type AssetId = Distinct<string, 'AssetId'>;
export type OrderId = Distinct<string, 'OrderId'>;
/** `SYMBOL-N`, where N counts from 1 in each contract. */
export type TradeId = Distinct<string, 'TradeId'>;
export type BankReference = Distinct<string, 'BankReference'>;
/** A depository's or a warehouse's number for a movement of units. */
export type AssetReference = Distinct<string, 'AssetReference'>;
export type WarehouseId = Distinct<string, 'WarehouseId'>;
/** A warehouse receipt's number. */
export type ReceiptId = Distinct<string, 'ReceiptId'>;
/** A trade's id at the venue that matched it. */
export type VenueTradeId = Distinct<string, 'VenueTradeId'>;
export type PledgeId = Distinct<string, 'PledgeId'>;
/** A kind of pledge, such as a bank's guarantee. */
export type CollateralKind = Distinct<string, 'CollateralKind'>;
/** The id of one auction of an account's positions. */
export type PortfolioId = Distinct<string, 'PortfolioId'>;
/** The name under which an API key was issued. */
export type KeyName = Distinct<string, 'KeyName'>;
/** What a person wrote, which names nothing in the market and so cannot be used to look anything up. */
export type FreeText = Distinct<string, 'FreeText'>;

/** Comes between an id and the broker whose it is. It starts with a space, so that `1 (@K2)` sorts before `10`, as `1` does. */
export const QUALIFIER = ' (@';

const PLAIN = /^[\x20-\x7e]*$/;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const EASTERN_DIGIT = /[۰-۹٠-٩]/g;

/** Persian (۱۲۳) and Arabic (١٢٣) digits as Latin ones. Both runs start at a multiple of 16. */
export const latinDigits = (text: string): string =>
  text.replace(EASTERN_DIGIT, (digit) => String(digit.charCodeAt(0) % 16));

/** Drops direction marks, half-spaces, byte order marks and the like. */
export const withoutInvisibles = (text: string): string => text.replace(INVISIBLE, '');

/**
 * The form in which an id is looked up, so that `ضملي۷۰۰۰` finds `ضملی7000`. Letter case and leading zeros count.
 * An id is always printed as it was first given.
 */
export function foldId(id: string): string {
  if (PLAIN.test(id)) return id;
  return latinDigits(withoutInvisibles(id).normalize('NFC')).replace(/[يى]/g, 'ی').replace(/ك/g, 'ک');
}

/** Orders ids by code point (G6), so `A10` comes before `A2`. JavaScript's own order differs above U+FFFF. */
export function compareIds(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return (a.codePointAt(i) ?? 0) - (b.codePointAt(i) ?? 0);
  }
  return a.length - b.length;
}

export const sortedById = <T>(items: Iterable<T>, idOf: (item: T) => string): T[] =>
  [...items].sort((a, b) => compareIds(idOf(a), idOf(b)));
