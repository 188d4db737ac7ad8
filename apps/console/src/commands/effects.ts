import type { Phrase } from '@payapay/kernel';
import { change, digitsIn, grouped, percent } from '../format';
import { CAUTIONS, EFFECTS, ORDER_EFFECTS } from '../words/effects';
import { type Language, worded } from '../words/phrase';
import { shapeOf } from './draft';
import type { Command } from './stored-requests';
import type { Standing } from './standing';
import type { Term } from './terms';

/** A command that has passed its dry run, with all that its review is made from. */
export interface Reviewed {
  command: Command;
  terms: Term[];
  standing: Standing;
  language: Language;
}

type Values = Record<string, string | undefined>;

const whole = (value: unknown): bigint | undefined =>
  typeof value === 'string' && /^-?\d+$/.test(value) ? BigInt(value) : undefined;

/** What a command adds to its account's balance. */
function creditOf({ type, amount, direction }: Command): bigint | undefined {
  const sum = whole(amount);
  if (sum === undefined || !['Deposit', 'Withdraw', 'AdjustBalance'].includes(type)) return undefined;
  return type === 'Withdraw' || direction === 'debit' ? -sum : sum;
}

/** Two contracts of size 10 at 970 are worth 19,400. An option's price may be that of a whole contract. */
function worthOf(command: Command, { contract }: Standing): bigint | undefined {
  const [price, quantity] = [whole(command.price), whole(command.quantity)];
  if (!contract || price === undefined || quantity === undefined) return undefined;
  return price * quantity * (contract.terms.option?.pricePer === 'contract' ? 1n : BigInt(contract.size));
}

/** The figures that are not among the command's fields. */
function figuresOf({ command, standing, language }: Reviewed): Values {
  const { account, contract, order, request } = standing;
  const shown = (value?: string | number | bigint): string | undefined =>
    value === undefined ? undefined : grouped(value, language);
  const credit = creditOf(command);
  return {
    balance: shown(account?.balance),
    after: shown(account && credit !== undefined ? BigInt(account.balance) + credit : undefined),
    worth: shown(worthOf(command, standing)),
    reference: shown(contract?.reference),
    presentBand: contract?.band && percent(contract.band, language),
    filled: shown(order?.filled),
    left: shown(order && (whole(command.quantity) ?? BigInt(order.quantity)) - BigInt(order.filled)),
    covers: shown(request?.covers),
  };
}

/** The first of some sentences for whose every place there is a value. */
function firstOf(sentences: Phrase[], values: Values, language: Language): string[] {
  const fits = ([en]: Phrase): boolean =>
    [...en.matchAll(/\{(\w+)\}/g)].every(([, name = '']) => values[name] !== undefined);
  const sentence = sentences.find(fits);
  return sentence ? [worded(sentence, language, values as Record<string, string>)] : [];
}

/** An amendment's quantity is the new total, so one that has been filled already ends the order (T8). */
function endsOrder({ type, quantity }: Command, { order }: Standing): boolean {
  const total = whole(quantity);
  return type === 'AmendOrder' && order !== undefined && total !== undefined && total <= BigInt(order.filled);
}

/** What the command will do, in sentences. */
export function effectsOf(reviewed: Reviewed): string[] {
  const { command, terms, standing, language } = reviewed;
  const values = { ...Object.fromEntries(terms.map(({ path, text }) => [path, text])), ...figuresOf(reviewed) };
  const said = (sentences: Phrase[] = []): string[] => firstOf(sentences, values, language);
  if (endsOrder(command, standing)) return said([ORDER_EFFECTS.ends]);
  if (command.type === 'AmendOrder') return [...said(ORDER_EFFECTS.total), ...said([ORDER_EFFECTS.price])];
  const effects = said(EFFECTS[command.type as keyof typeof EFFECTS]);
  return command.type === 'PlaceOrder'
    ? [...effects, ...said([ORDER_EFFECTS.worth]), ...said([ORDER_EFFECTS.stop])]
    : effects;
}

/** A price is flagged from a tenth away, which is twice the usual band. */
const isFar = (price: bigint, from: bigint): boolean =>
  from > 0n && 10n * (price > from ? price - from : from - price) >= from;

/** What the price at a path is held against: its last trade, or else its reference. Nothing if it is no price. */
function yardstickAt(path: string, { type }: Command, standing: Standing): { lastTrade?: string; reference?: string } {
  const [, quote] = /^quotes\[(\d+)\]\.\w+\.price$/.exec(path) ?? [];
  if (quote !== undefined) return standing.quoted?.[Number(quote)] ?? {};
  if (path === 'closePrice' || (path === 'price' && type === 'RecordAssetPrice'))
    return { lastTrade: standing.assetPrice };
  return (['price', 'stopPrice', 'basePrice'].includes(path) ? standing.contract : undefined) ?? {};
}

function priceCautions({ command, terms, standing, language }: Reviewed): string[] {
  return terms.flatMap(({ path, label, value, text }) => {
    const { lastTrade, reference } = yardstickAt(path, command, standing);
    const [price, last] = [whole(value), lastTrade ?? reference];
    if (price === undefined || last === undefined || !isFar(price, BigInt(last))) return [];
    const basis = worded(lastTrade === undefined ? CAUTIONS.reference : CAUTIONS.last, language);
    const move = change(last, `${price}`, language).slice(1);
    const sentence = price > BigInt(last) ? CAUTIONS.above : CAUTIONS.below;
    return [worded(sentence, language, { field: label, price: text, move, basis, last: grouped(last, language) })];
  });
}

/** These are meant as multiples, so 1 and more is usual. */
const MULTIPLES = ['ConfigureGuarantee.share', 'ConfigureGuarantee.assessments'];

/** A rate of 1 or more was most likely meant as a percentage. */
function rateCautions({ command, terms, language }: Reviewed): string[] {
  return terms.flatMap(({ path, schema, label, value, text }) => {
    const rate = String(value);
    if (shapeOf(schema) !== 'decimal' || !/^-?0*[1-9]/.test(rate) || MULTIPLES.includes(`${command.type}.${path}`))
      return [];
    return [worded(CAUTIONS.rate, language, { field: label, percent: text, typed: digitsIn(rate, language) })];
  });
}

/** What is allowed, but is more likely a slip than meant. */
export function cautionsOf(reviewed: Reviewed): string[] {
  const { command, standing, language } = reviewed;
  const ends = endsOrder(command, standing) ? [worded(CAUTIONS.endsOrder, language)] : [];
  return [...ends, ...priceCautions(reviewed), ...rateCautions(reviewed)];
}

/** The commands that close out or shut out many at once, or for good, each with the field that must be typed again. */
const GRAVEST: Record<string, string> = {
  CloseAllPositions: 'product',
  CutWinners: 'product',
  LowerLimits: 'product',
  DelistContract: 'symbol',
  SuspendBroker: 'broker',
  DeclareDefault: 'broker',
  PortClients: 'broker',
  CloseDefault: 'broker',
  TearUp: 'account',
  CommitOpening: 'load',
  RevokeKey: 'name',
};

/** The name that must be typed before a command is confirmed. An approval is as grave as any command that it covers. */
export function nameToType(command: Command, { request }: Standing): string | undefined {
  const acting = command.type === 'Approve' ? (request?.all ?? []) : [command];
  return acting.map((each) => each[GRAVEST[each.type] ?? '']).find((name) => typeof name === 'string');
}
