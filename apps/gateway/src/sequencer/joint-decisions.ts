import { type Entry, type Event, gatewayTexts } from '@payapay/messages';
import type { Host, Service } from '@payapay/runtime';
import { nextOfJointDecision } from '../rules/joint-approvals';
import type { GatewayState } from '../rules/state';
import { answersIn } from './replies';
import type { Rounds } from './rounds';

/**
 * Carries out a decision on many commands at once. Each command gets a round of its own, as if it were decided alone, so
 * no round grows with the file, and the log shows where to go on after a crash. Other work takes every second round.
 */
export class JointDecisions {
  private tookLastTurn = false;
  /** The number of the command whose round is in progress. */
  private running?: number;
  /** Nobody waits for a part's own reply, so its refusal is told in an alert. */
  private alert?: Event<'AlertRaised'>;
  private readonly waiters: (() => void)[] = [];

  constructor(
    private readonly host: Host,
    private readonly gateway: Service<GatewayState>,
    private readonly rounds: Rounds,
  ) {
    host.onRoundEnded((round) => this.endRound(round));
  }

  get busy(): boolean {
    return this.gateway.state.approvals.joint.length > 0 || this.running !== undefined || this.alert !== undefined;
  }

  /** Opens the next round of a decision, unless there is none or it is the turn of other work. */
  takeTurn(): boolean {
    this.tookLastTurn = !this.tookLastTurn && this.busy;
    if (this.tookLastTurn && !this.rounds.stepTowards(this.host.head.at)) this.openRound();
    return this.tookLastTurn;
  }

  /** Resolves once every decision has been carried out, or the market stops. */
  finished(): Promise<void> {
    return this.busy ? new Promise((resolve) => this.waiters.push(resolve)) : Promise.resolve();
  }

  stopWaiting(): void {
    for (const resolve of this.waiters.splice(0)) resolve();
  }

  private openRound(): void {
    const { alert } = this;
    this.alert = undefined;
    if (alert) return this.rounds.announce(alert);
    const next = nextOfJointDecision(this.gateway.state);
    if (!next) return;
    const { by, ...command } = next;
    this.running = command.approval;
    this.rounds.enter({ command, caller: { name: by, role: 'operator' } }, this.host.head.at);
  }

  private endRound(round: readonly Entry[]): void {
    const { running: number } = this;
    this.running = undefined;
    const reply = number === undefined ? undefined : answersIn(round)[0]?.reply;
    if (number !== undefined && reply?.accepted === false) this.alert = refusalAlert(number, reply.message);
    if (this.waiters.length > 0 && !this.busy) this.stopWaiting();
  }
}

function refusalAlert(number: number, refusal: string): Event<'AlertRaised'> {
  const message = `${gatewayTexts.partRefused({ number })}. ${refusal}`;
  return { type: 'AlertRaised', kind: 'approvalRefused', asset: '', message };
}
