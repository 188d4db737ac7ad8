import { foldId } from '@payapay/kernel';
import type { Command, CommandType } from '@payapay/messages';
import { idOnMarket, type PlacedOrder, type UsedNames } from '../rules/order-names';
import type { Submission } from './submission';

/** Commands that margin checks one after another, and that may therefore share a round. */
const SHARING: ReadonlySet<CommandType> = new Set([
  'PlaceOrder',
  'AmendOrder',
  'CancelOrder',
  'OpenAccount',
  'Deposit',
  'Withdraw',
  'PostCollateral',
  'DepositAsset',
  'WithdrawAsset',
] as const);

/** The names whose fate a command settles, each marked with its kind. */
function claimsOf({ command, caller }: Submission): string[] {
  if ('order' in command) return [`order ${idOnMarket(command.order, caller)}`];
  if (command.type === 'OpenAccount')
    return [`account ${command.account}`, `client ${command.client ?? command.account}`];
  if ('asset' in command) return [`asset ${command.asset}`];
  return 'reference' in command ? [`reference ${command.reference}`] : [];
}

/**
 * The commands of one live round. The gateway learns that a name is taken only from the round's results, so a command
 * that uses a name claimed in this round waits for the next. Only the cancel of a new order need not: if the order is
 * refused, margin refuses the cancel too.
 */
export class CommandBatch {
  private readonly claimed = new Set<string>();
  /** This round's new orders, until they are cancelled. */
  private readonly placed = new Map<string, PlacedOrder>();
  private opensAccounts = false;
  private size = 0;
  private closed = false;

  constructor(private readonly used: UsedNames) {}

  /** The names that a command is screened by. */
  namesFor({ type }: Command): UsedNames {
    const { used, placed } = this;
    if (type !== 'CancelOrder') return used;
    return { order: (id) => placed.get(foldId(id)) ?? used.order(id), reference: (id) => used.reference(id) };
  }

  /** Takes a command in, if it can join those before it. `screened` is the command as it will be logged. */
  admit(submission: Submission, screened: Command, refused: boolean): boolean {
    const { command } = submission;
    const shares = SHARING.has(command.type);
    if (this.closed || (this.size > 0 && !shares)) return false;
    const claims = claimsOf(submission).map(foldId);
    if ('order' in screened && screened.type !== 'PlaceOrder') claims.push(foldId(`order ${screened.order}`));
    const cancelsNew = !refused && screened.type === 'CancelOrder' && this.placed.delete(foldId(screened.order));
    if (!cancelsNew && claims.some((claim) => this.claimed.has(claim))) return false;
    if (this.opensAccounts && 'account' in command && this.claimed.has(foldId(`account ${command.account}`)))
      return false;
    for (const claim of claims) this.claimed.add(claim);
    if (!refused && screened.type === 'PlaceOrder') this.placed.set(foldId(screened.order), screened);
    this.opensAccounts ||= command.type === 'OpenAccount';
    this.closed = !shares;
    this.size += 1;
    return true;
  }
}
