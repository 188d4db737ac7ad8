import { type AccountId, foldId, type JalaliDate, type Units } from '@payapay/kernel';
import {
  type ClientKind,
  type DeclaredText,
  gatewayTexts,
  type OpeningPart,
  type OpeningRow,
  refused,
  type Refused,
  type Side,
} from '@payapay/messages';
import { canBeCovered, contractOf } from '@payapay/reference';
import { reservedRefusal } from './account-names';
import { openingRefusal } from './settings';
import type { GatewayState } from './state';
import { clientOf, keyOf, nameOfBook, type Staged } from './opening-staged';

// Each check gives the faults of some rows, against the parts before them and against each other. Only the first is read.
type Faults = Generator<Refused>;

const notAllowed = (why: DeclaredText): Refused => refused('notAllowed', 'G4', why);
const twice = (id: string): Refused => refused('duplicate', 'G4', gatewayTexts.stagedTwice({ id }));

function* repeats(ids: string[], earlier: { has(key: string): boolean }): Faults {
  const seen = new Set<string>();
  for (const id of ids) {
    if (earlier.has(foldId(id)) || seen.has(foldId(id))) yield twice(id);
    seen.add(foldId(id));
  }
}

function* disorder(rows: { date: JalaliDate }[], since: JalaliDate): Faults {
  for (const [index, { date }] of rows.entries()) {
    const latest = rows[index - 1]?.date ?? since;
    if (date < latest) yield notAllowed(gatewayTexts.stagedOutOfOrder({ date, latest }));
  }
}

function* unknownAccounts({ accounts }: Staged, rows: { account: AccountId }[]): Faults {
  for (const { account } of rows) {
    if (!accounts.has(foldId(account)))
      yield refused('unknownAccount', 'G6', gatewayTexts.accountNotStaged({ account }));
  }
}

function* priceFaults({ reference }: GatewayState, staged: Staged, rows: OpeningRow<'prices'>[]): Faults {
  yield* disorder(rows, staged.latestPrice);
  const pricedOn = new Map<string, JalaliDate>();
  for (const { symbol, date, size: given } of rows) {
    const { size } = contractOf(reference, symbol);
    if (date === (pricedOn.get(symbol) ?? staged.contracts.get(symbol)?.pricedOn)) yield twice(`${symbol} ${date}`);
    if (given !== undefined && given !== size) yield notAllowed(gatewayTexts.stagedOtherSize({ symbol, given, size }));
    pricedOn.set(symbol, date);
  }
}

function* accountFaults(state: GatewayState, staged: Staged, rows: OpeningRow<'accounts'>[]): Faults {
  yield* repeats(
    rows.map(({ account }) => account),
    staged.accounts,
  );
  const kinds = new Map<string, ClientKind>();
  for (const row of rows) {
    const { account, broker } = row;
    const refusal = reservedRefusal(account) ?? openingRefusal(state, row);
    if (refusal) yield refusal;
    if (!staged.brokers.has(foldId(broker)))
      yield refused('unknownBroker', 'G6', gatewayTexts.brokerNotStaged({ broker, account }));
    const client = clientOf(row);
    const kind = staged.clients.get(foldId(client))?.kind ?? kinds.get(foldId(client)) ?? row.kind ?? 'natural';
    if ((row.kind ?? kind) !== kind) yield notAllowed(gatewayTexts.stagedWithTwoKinds({ account, client }));
    kinds.set(foldId(client), kind);
  }
}

function* unitFaults({ definedAssets }: GatewayState, staged: Staged, rows: OpeningRow<'units'>[]): Faults {
  yield* unknownAccounts(staged, rows);
  const seen = new Set<string>();
  for (const { account, asset } of rows) {
    if (!definedAssets.has(asset)) yield refused('unknownSymbol', 'G4', gatewayTexts.unknownAsset({ asset }));
    const key = keyOf(account, asset);
    if (staged.freeUnits.has(key) || seen.has(key)) yield twice(`${account} ${asset}`);
    seen.add(key);
  }
}

function* lotFaults(staged: Staged, rows: OpeningRow<'lots'>[]): Faults {
  yield* unknownAccounts(staged, rows);
  yield* disorder(rows, staged.latestLot);
  const sides = new Map<string, Side>();
  for (const { account, symbol, side } of rows) {
    if (!staged.contracts.has(symbol)) yield notAllowed(gatewayTexts.lotWithoutPrice({ symbol }));
    const key = keyOf(account, symbol);
    if (side !== (staged.sides.get(key) ?? sides.get(key) ?? side))
      yield notAllowed(gatewayTexts.lotsOnBothSides({ account, symbol }));
    sides.set(key, side);
  }
}

/** Only a short call on an asset can be covered, by units that cover nothing else (O4). */
function* coverFaults({ reference }: GatewayState, staged: Staged, rows: OpeningRow<'lots'>[]): Faults {
  const free = new Map<string, Units>();
  for (const { account, symbol, side, quantity } of rows.filter(({ covered }) => covered)) {
    const contract = contractOf(reference, symbol);
    const { product, assetUnits } = contract;
    if (!canBeCovered(contract, side))
      yield refused('notAllowed', 'O4', gatewayTexts.lotCannotBeCovered({ account, symbol }));
    const { asset } = product.terms;
    const key = keyOf(account, asset);
    const left = (free.get(key) ?? staged.freeUnits.get(key) ?? 0n) - quantity * assetUnits;
    if (left < 0n)
      yield refused('insufficientAssets', 'O4', gatewayTexts.coverLacksUnits({ account, asset, lacking: -left }));
    free.set(key, left);
  }
}

export function* faultsInPart(state: GatewayState, staged: Staged, part: OpeningPart): Faults {
  const { brokers = [], books = [], prices = [], accounts = [], units = [], lots = [] } = part;
  yield* repeats(
    brokers.map(({ broker }) => broker),
    staged.brokers,
  );
  yield* repeats(books.map(nameOfBook), staged.books);
  yield* priceFaults(state, staged, prices);
  yield* accountFaults(state, staged, accounts);
  yield* unitFaults(state, staged, units);
  yield* lotFaults(staged, lots);
  yield* coverFaults(state, staged, lots);
}
