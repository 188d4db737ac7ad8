import { foldId, type Moment } from '@payapay/kernel';
import {
  type Command,
  type CommandType,
  gatewayTexts,
  type Provenance,
  type RecordedCommand,
  type Warned,
  warned,
} from '@payapay/messages';
import { contractOf, isWithin, limitsFor, takesCancels, usualBand } from '@payapay/reference';
import { assetWarning } from './assets';
import { hasFourEyes } from './four-eyes';
import { noticeWarning } from './notice-periods';
import type { GatewayState } from './state';

/** The committee may go beyond the band (P), but a slip of one digit does too, and moves everyone's variation. */
function priceWarning(
  { reference }: GatewayState,
  { symbol, price }: Command<'SetSettlementPrice' | 'CorrectSettlementPrice'>,
): Warned | undefined {
  const contract = contractOf(reference, symbol);
  const limits = limitsFor(contract, usualBand(contract));
  if (!limits || isWithin(limits, price)) return undefined;
  return warned('priceOutsideBand', gatewayTexts.priceOutsideBand({ price, symbol, ...limits }));
}

/** Says so if one operator key more or fewer turns four eyes on or off (H6). */
function keyWarning(state: GatewayState, change: 1 | -1): Warned | undefined {
  const willHave = hasFourEyes({ ...state, operatorKeys: state.operatorKeys + change });
  if (willHave === hasFourEyes(state)) return undefined;
  return warned('fourEyes', willHave ? gatewayTexts.fourEyesBegin() : gatewayTexts.fourEyesEnd());
}

function quotesWarning({ reference }: GatewayState, { quotes }: Command<'ReplaceQuotes'>): Warned | undefined {
  const symbols = quotes.map(({ symbol }) => symbol).filter((symbol) => !takesCancels(contractOf(reference, symbol)));
  return symbols.length > 0
    ? warned('quotesStand', gatewayTexts.quotesStand({ symbols: symbols.join(', ') }))
    : undefined;
}

type Check<Type extends CommandType> = (state: GatewayState, command: Command<Type> & Provenance) => Warned | undefined;

const CHECKS: { [Type in CommandType]?: Check<Type> } = {
  SetSettlementPrice: priceWarning,
  CorrectSettlementPrice: priceWarning,
  ReplaceQuotes: quotesWarning,
  IssueKey: (state, { role }) => (role === 'operator' ? keyWarning(state, 1) : undefined),
  RevokeKey(state, { name, by }) {
    // A broker's name for its own key may be an operator's too.
    const key = state.reference.brokersKeys.has(by) ? undefined : state.keys.get(foldId(name));
    return key?.role === 'operator' && !key.revoked ? keyWarning(state, -1) : undefined;
  },
  ConfigureMarket(state, { fourEyes }) {
    const stayOn = fourEyes === false && hasFourEyes({ ...state, settings: {} });
    return stayOn ? warned('fourEyes', gatewayTexts.fourEyesStay()) : undefined;
  },
};

const NONE: readonly Warned[] = [];

/** What is allowed but looks like a mistake, in a command that has been screened. A warning changes nothing. */
export function warningsOn(state: GatewayState, command: RecordedCommand, now: Moment): readonly Warned[] {
  const check = CHECKS[command.type] as Check<CommandType> | undefined;
  const [own, ofAsset] = [check?.(state, command), assetWarning(state, command)];
  const ofNotice = noticeWarning(state, command, now);
  return own || ofAsset || ofNotice ? [own, ofAsset, ofNotice].filter((warning) => warning !== undefined) : NONE;
}
