import type { Event } from '@payapay/messages';
import { refusalInPersian } from '@payapay/persian';
import type { WithdrawalDecided } from '@payapay/topics';
import type { ReportsState, WaitingWithdrawal } from '../state';

/** Four eyes: follows a withdrawal that waits, since the reply to its `Approve` or `Reject` goes to the operator alone. */
export class WaitingWithdrawals {
  /** An approval has a round to itself, so margin's next word is its answer, and no checkpoint comes between. */
  private approved?: WaitingWithdrawal;

  constructor(private readonly waiting: ReportsState['waitingWithdrawals']) {}

  /** How a withdrawal ended, if this event ends one. */
  follow(event: Event): WithdrawalDecided | undefined {
    if (this.approved) return this.answerTo(this.approved, event);
    if (event.type === 'ApprovalAsked' && event.command.type === 'Withdraw') {
      const { account, amount, reference } = event.command;
      this.waiting.set(event.approval, { approval: event.approval, account, amount, reference });
    } else if (event.type === 'ApprovalGiven' || event.type === 'ApprovalDenied') {
      const withdrawal = this.waiting.get(event.approval);
      this.waiting.delete(event.approval);
      if (event.type === 'ApprovalGiven') this.approved = withdrawal;
      else if (withdrawal) return { type: 'WithdrawalDecided', ...withdrawal, outcome: 'rejected' };
    }
    return undefined;
  }

  private answerTo(withdrawal: WaitingWithdrawal, event: Event): WithdrawalDecided | undefined {
    if (event.type !== 'Withdrawn' && event.type !== 'Refused') return undefined;
    this.approved = undefined;
    const decided = { type: 'WithdrawalDecided', ...withdrawal } as const;
    if (event.type === 'Withdrawn') return { ...decided, outcome: 'paid', paymentOrder: event.paymentOrder };
    const { reason, message } = event;
    return { ...decided, outcome: 'refused', reason, message, messageFa: refusalInPersian(event) };
  }
}
