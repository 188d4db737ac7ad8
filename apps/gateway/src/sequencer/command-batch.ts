import { foldId, type OrderId } from '@payapay/kernel';
import { type Command, DECLARATIONS, idsIn, partsOf } from '@payapay/messages';
import type { IdKind, IdRule } from '@payapay/schema';
import { idOnMarket, type PlacedOrder, type UsedNames } from '../rules/order-names';
import type { Submission } from './submission';

/** An id with a broker added (H8) counts as the id alone, since either may come to name what the other does. */
const nameOf = (kind: IdKind, id: string): string => `${kind} ${foldId(partsOf(id).id)}`;

/** Whether the command's results decide what the id names afterwards. An order that is named may end. */
const isDecidedBy = ({ kind, names }: IdRule): boolean => names !== 'known' || kind === 'order';

/**
 * The commands of one live round. The gateway learns that a name is taken only from the round's results, so a command
 * that uses a name which an earlier one may take waits for the next round. Only the cancel of a new order need not: if
 * the order is refused, margin refuses the cancel too.
 */
export class CommandBatch {
  /** Whether it holds a command that has its round to itself. */
  closed = false;
  private readonly undecided = new Set<string>();
  /** This round's new orders, until they are cancelled. */
  private readonly placed = new Map<OrderId, PlacedOrder>();
  private size = 0;

  constructor(private readonly used: UsedNames) {}

  /** The names that a command is screened by. */
  namesFor({ type }: Command): UsedNames {
    const { used, placed } = this;
    if (type !== 'CancelOrder') return used;
    return {
      order: (id) => placed.get(foldId(id)) ?? used.order(id),
      reference: (id) => used.reference(id),
      venueTrade: (id) => used.venueTrade(id),
      assetReference: (key) => used.assetReference(key),
    };
  }

  /**
   * Takes a command in, if it can join those before it. `screened` is the command as it will be logged. It is `inert`
   * if it is refused, or waits for approval.
   */
  admit({ command, caller }: Submission, screened: Command, inert: boolean): boolean {
    const shares = DECLARATIONS[command.type].round === 'shared';
    if (this.size > 0 && !shares) return false;

    const names = idsIn(command).map(([id, rule]) => ({
      name: nameOf(rule.kind, rule.kind === 'order' ? idOnMarket(id, caller) : id),
      decides: isDecidedBy(rule),
    }));
    // A broker may name an order that the operator placed, which has no suffix.
    if ('order' in screened && screened.type !== 'PlaceOrder')
      names.push({ name: nameOf('order', screened.order), decides: true });

    const cancelled = !inert && screened.type === 'CancelOrder' ? foldId(screened.order) : undefined;
    if (cancelled !== undefined && this.placed.has(cancelled)) this.placed.delete(cancelled);
    else if (names.some(({ name }) => this.undecided.has(name))) return false;

    for (const { name, decides } of names) if (decides) this.undecided.add(name);
    if (!inert && screened.type === 'PlaceOrder') this.placed.set(foldId(screened.order), screened);
    this.closed = !shares;
    this.size += 1;
    return true;
  }
}
