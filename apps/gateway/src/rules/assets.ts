import { type AssetId, foldId } from '@payapay/kernel';
import {
  type Command,
  type CommandType,
  type Folds,
  gatewayTexts,
  pathsInCommands,
  refused,
  type Refused,
  type Warned,
  warned,
} from '@payapay/messages';
import { valuesAt } from '@payapay/schema';
import type { GatewayState } from './state';

const ASSET_PATHS = pathsInCommands(({ id }) => (id?.kind === 'asset' ? true : undefined));

/** These bring an asset into the market. */
const DEFINING: readonly CommandType[] = ['DefineProduct', 'DefineCollateral'];
/** These are refused unless there is something to take back, which may be a misspelling that an earlier release took. */
const UNDOING: readonly CommandType[] = ['WithdrawAsset', 'CancelCorporateAction'];

/** An asset in the command that no product and no kind of collateral names. */
function unknownAssetIn({ definedAssets }: GatewayState, command: Command): AssetId | undefined {
  const paths = ASSET_PATHS.get(command.type);
  if (!paths || UNDOING.includes(command.type)) return undefined;
  return valuesAt(paths, command)
    .map(([asset]) => asset as AssetId)
    .find((asset) => !definedAssets.has(asset));
}

/** Whether two ids differ by case, or by one letter that is added, changed or swapped with the next: GOLD and GLOD. */
function isOneSlipApart(first: string, second: string): boolean {
  const [a, b] = [foldId(first).toLowerCase(), foldId(second).toLowerCase()];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start += 1;
  const agree = (skipA: number, skipB: number): boolean => a.slice(start + skipA) === b.slice(start + skipB);
  const swapped = a[start] === b[start + 1] && a[start + 1] === b[start] && agree(2, 2);
  // A digit tells things apart on purpose, as in OIL1 and OIL2.
  const inDigit = /\d/.test(`${a[start] ?? ''}${b[start] ?? ''}`);
  return !inDigit && (swapped || agree(1, 1) || agree(1, 0) || agree(0, 1));
}

/** A live market takes units, prices and actions only for an asset that it knows. A scenario may name one first. */
export function assetRefusal(state: GatewayState, command: Command): Refused | undefined {
  const asset = unknownAssetIn(state, command);
  if (asset === undefined || state.clock.kind !== 'real' || DEFINING.includes(command.type)) return undefined;
  return refused('unknownSymbol', 'G4', gatewayTexts.unknownAsset({ asset }));
}

export function assetWarning(state: GatewayState, command: Command): Warned | undefined {
  const asset = unknownAssetIn(state, command);
  if (asset === undefined) return undefined;
  if (!DEFINING.includes(command.type)) return warned('unknownAsset', gatewayTexts.unknownAsset({ asset }));
  const similar = [...state.definedAssets].find((known) => isOneSlipApart(asset, known));
  return similar === undefined ? undefined : warned('similarAsset', gatewayTexts.similarAsset({ asset, similar }));
}

export const assetFolds: Folds<GatewayState> = {
  ProductDefined: ({ definedAssets }, { terms }) => definedAssets.add(terms.asset),
  CollateralDefined({ definedAssets }, { asset }) {
    if (asset !== undefined) definedAssets.add(asset);
  },
};
