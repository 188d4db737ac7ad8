import {
  addTo,
  type AssetId,
  type BrokerId,
  type ContractId,
  figures,
  positive,
  type Quantity,
  type Rials,
  type Units,
} from '@payapay/kernel';
import { type Event, type EventType, PAYOUT_TYPES } from '@payapay/messages';
import { Ledger } from './ledger';
import { movesOf } from './log/moves';

export interface Breach {
  rule: 'G5' | 'S6' | 'F6' | 'F7';
  message: string;
}

const breach = (rule: Breach['rule'], message: string | undefined): Breach | undefined =>
  message === undefined ? undefined : { rule, message };

const firstNonZero = (totals: Map<string, bigint>): [string, bigint] | undefined =>
  [...totals].find(([, total]) => total !== 0n);

const disagreement = (what: string, recorded: Rials, posted = 0n): string | undefined =>
  recorded === posted ? undefined : figures`${what} is ${recorded}, but its postings give ${posted}`;

const WITHDRAWALS: ReadonlySet<EventType> = new Set(PAYOUT_TYPES);

/** The first edition of the rules in which no withdrawal takes the bank below 0 (S6). */
const BANK_GUARDED_FROM = 2;

const claimOf = ({ defaulter, layer, broker = '' }: Event<'LossShared' | 'LossRepaid'>): string =>
  [defaulter, layer, broker].join('\n');

/**
 * No money, contracts or units are made from nothing (G5), nothing is paid that is not there (S6), and a default's
 * loss is shared out whole (F6) and repaid at most once (F7). This counts them from the recorded events, and by none of
 * the services' code.
 */
export class Invariants {
  private readonly ledger = new Ledger();
  private readonly positions = new Map<string, Quantity>();
  private readonly netPositions = new Map<ContractId, Quantity>();
  private readonly unitsMade = new Map<AssetId, Units>();
  /** The default that this round closes, and what its layers have borne so far. */
  private closing?: { broker: BrokerId; loss: Rials; borne: Rials };
  /** By defaulter, layer and payer: what is yet to be repaid. */
  private readonly claims = new Map<string, Rials>();

  get bank(): Rials {
    return this.ledger.totals.bank;
  }

  /** Takes in the next event, and says what it breaks, if anything. */
  breachIn(event: Event, edition: number): Breach | undefined {
    this.ledger.follow(event);
    for (const { account, symbol, quantity } of movesOf(event, (...ids) => this.positions.get(ids.join('\n')) ?? 0n)) {
      addTo(this.positions, `${account}\n${symbol}`, quantity);
      addTo(this.netPositions, symbol, quantity);
    }
    if (event.type === 'Settled') addTo(this.unitsMade, event.asset, event.units);
    switch (event.type) {
      case 'BrokerJudged':
        return breach('G5', this.faultInBrokerTotals(event));
      case 'CollateralJudged':
        return breach('G5', this.faultInCollateral(event));
      case 'SolvencyStated':
        return breach('G5', this.faultInSolvency(event));
      case 'DayEnded':
        return breach('G5', this.faultAtDayEnd());
      case 'DefaultClosed':
        return this.endRound() ?? breach('F6', this.closeDefault(event));
      case 'LossShared':
        return breach('F6', this.shareLoss(event));
      case 'LossRepaid':
        return breach('F7', this.repayLoss(event));
      default:
        return this.bank < 0n && edition >= BANK_GUARDED_FROM && WITHDRAWALS.has(event.type)
          ? breach('S6', figures`its ${event.type} leaves the bank at ${this.bank}`)
          : undefined;
    }
  }

  /** A default is closed within one round, so by its end the layers must have borne the whole loss. */
  endRound(): Breach | undefined {
    const { closing } = this;
    this.closing = undefined;
    if (!closing || closing.borne === closing.loss) return undefined;
    const { broker, loss, borne } = closing;
    return breach('F6', figures`the loss of ${broker} is ${loss}, but its layers sum to ${borne}`);
  }

  private closeDefault({ broker, loss }: Event<'DefaultClosed'>): string | undefined {
    this.closing = { broker, loss, borne: 0n };
    return disagreement(`the loss of ${broker}`, loss, positive(-(this.ledger.collateral.get(broker) ?? 0n)));
  }

  private shareLoss(share: Event<'LossShared'>): string | undefined {
    const { defaulter, layer, amount } = share;
    if (this.closing?.broker !== defaulter) return `a loss of ${defaulter} is shared, and its default is not closing`;
    this.closing.borne += amount;
    if (layer !== 'contribution') addTo(this.claims, claimOf(share), amount);
    return undefined;
  }

  private repayLoss(repaid: Event<'LossRepaid'>): string | undefined {
    const { defaulter, layer, broker = 'the house', amount } = repaid;
    const owed = this.claims.get(claimOf(repaid)) ?? 0n;
    this.claims.set(claimOf(repaid), owed - amount);
    if (amount <= owed) return undefined;
    return figures`${defaulter} repays ${amount} to ${broker} in the layer ${layer}, and owes it ${owed}`;
  }

  /** Postings balance by their form, so balances sum to the money paid in exactly if they are what postings give. */
  private faultInBrokerTotals({ broker, balance, collateral }: Event<'BrokerJudged'>): string | undefined {
    const posted = this.ledger.judgedBalance(broker);
    if (balance !== posted)
      return figures`the accounts of ${broker} hold ${balance}, but their postings give ${posted}`;
    return disagreement(`the collateral of ${broker}`, collateral, this.ledger.collateral.get(broker));
  }

  private faultInCollateral({ broker, cash, contribution }: Event<'CollateralJudged'>): string | undefined {
    const { collateral, contributions } = this.ledger;
    return (
      disagreement(`the cash collateral of ${broker}`, cash, collateral.get(broker)) ??
      disagreement(`the contribution of ${broker}`, contribution, contributions.get(broker))
    );
  }

  private faultInSolvency(stated: Event<'SolvencyStated'>): string | undefined {
    const { totals } = this.ledger;
    const posted = { ...totals, short: positive(totals.clients - totals.bank) };
    const wrong = (Object.keys(posted) as (keyof typeof posted)[]).find((name) => stated[name] !== posted[name]);
    return wrong && disagreement(`the solvency statement's \`${wrong}\``, stated[wrong], posted[wrong]);
  }

  private faultAtDayEnd(): string | undefined {
    const lots = firstNonZero(this.netPositions);
    if (lots) return figures`longs less shorts in ${lots[0]} come to ${lots[1]}, not to 0`;
    const money = firstNonZero(this.ledger.clearing);
    if (money) return figures`the accounts' ${money[0]} sums to ${-money[1]}, not to 0`;
    const units = firstNonZero(this.unitsMade);
    if (units) return figures`the units of ${units[0]} that were delivered sum to ${units[1]}, not to 0`;
    for (const [key, position] of this.positions) if (position === 0n) this.positions.delete(key);
    return undefined;
  }
}
