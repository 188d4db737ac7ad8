import type { Reply } from '@payapay/api';
import { DAWN, type KeyName, type Moment } from '@payapay/kernel';
import { type Caller, type Entry, keyMaySend, maySend } from '@payapay/messages';
import type { Host } from '@payapay/runtime';
import type { MarketClock } from './market-clock';
import type { Queue } from './queue';
import { senderOf } from './shares';
import { Busy, Forbidden, isCancel, type Submission, TimeGoesBack, Unavailable, weightOfAll } from './submission';

const STARTING = 'The market is starting';
const HELD = 'The clock is held, until the operator releases it';

function kindOfKey({ caller, command: { type } }: Submission): string {
  if (!maySend(caller.role, type)) return `of the role ${caller.role}`;
  const isBarredByAccess = !keyMaySend({ ...caller, accounts: undefined }, type);
  return isBarredByAccess ? `with the access ${caller.access}` : 'that is held to some accounts';
}

/** Throws unless the key's role and limits let it send the command. */
export function checkPowers(submission: Submission): void {
  const { caller, command } = submission;
  if (!keyMaySend(caller, command.type))
    throw new Forbidden(`A key ${kindOfKey(submission)} may not send ${command.type}`);
  if (caller.accounts && command.type === 'CancelOrders' && command.account === undefined)
    throw new Forbidden('A key that is held to some accounts must name the account in CancelOrders');
}

const isFrom = (key: KeyName, [first]: readonly Submission[]): boolean => first?.caller.name === key;

/** Whether a request places orders without setting its key's switch anew. */
function placesUnguarded(request: readonly Submission[]): boolean {
  const types = new Set(request.map(({ command }) => command.type));
  return (types.has('PlaceOrder') || types.has('ReplaceQuotes')) && !types.has('CancelOnDisconnect');
}

/** Decides which requests may wait in the queue, and turns away those that may no longer. */
export class Admission {
  /** Requests are taken only while it is `open`. */
  phase: 'starting' | 'open' | 'closing' = 'open';
  /** The latest time that a queued command moves a simulated clock to. */
  private promised: Moment = DAWN;

  constructor(
    private readonly host: Host,
    private readonly clock: MarketClock,
    private readonly queue: Queue,
    private readonly queueLimit: number,
  ) {}

  /** Why it takes no commands yet, if the market is still to be opened. */
  get unopened(): string | undefined {
    return this.phase === 'starting' ? STARTING : undefined;
  }

  /** Throws unless the market takes this caller's commands at the moment. */
  checkOpenTo(caller: Caller): void {
    const obstacle = this.obstacleTo(caller);
    if (obstacle) throw new Unavailable(obstacle);
  }

  /** Queues one caller's request, or throws a `Declined`. */
  admit(caller: Caller, submissions: readonly Submission[]): Promise<Reply[]> {
    this.checkOpenTo(caller);
    const sender = senderOf(caller);
    this.checkRoom(sender, submissions);
    const movesClock = this.clock.kind === 'simulated' && this.promiseTimes(submissions);
    return this.queue.add(sender, submissions, movesClock);
  }

  /**
   * A revocation overtakes the requests that wait under its key. On a real clock a trip (T14) overtakes those that would
   * place orders, which no switch would then guard.
   */
  dropOvertaken([opening]: readonly Entry[]): void {
    for (const event of opening?.events ?? []) {
      if (event.type === 'KeyRevoked') {
        const revoked = new Forbidden('The key was revoked while the request waited; nothing was done');
        this.queue.turnAway(revoked, (request) => isFrom(event.name, request));
      } else if (event.type === 'SwitchTripped' && this.clock.kind === 'real') {
        const tripped = new Forbidden("The key's switch tripped while the request waited; nothing was done");
        this.queue.turnAway(tripped, (request) => isFrom(event.name, request) && placesUnguarded(request));
      }
    }
  }

  /** A clock that has just been held takes only the operator's commands. */
  dropBrokers(): void {
    this.queue.turnAway(new Unavailable(HELD), ([first]) => first?.caller.role !== 'operator');
  }

  private obstacleTo({ role }: Caller): string | undefined {
    const status = this.host.status.current;
    if (this.phase === 'closing') return 'The market is stopping';
    if (status.state === 'stalled')
      return `The log takes no entries at the moment (${status.cause.message}); nothing was done`;
    if (status.state !== 'running') return `The market takes no commands while it is ${status.state}`;
    return this.unopened ?? (role !== 'operator' && this.clock.isHeld ? HELD : undefined);
  }

  /** Cancels have as much room again, so that a sender whose orders fill its queue can still withdraw them. */
  private checkRoom(sender: string, submissions: readonly Submission[]): void {
    const [waiting, weight] = [this.queue.sizeOf(sender), weightOfAll(submissions)];
    const most = this.queueLimit * (submissions.every(isCancel) ? 2 : 1);
    if (waiting + weight > most)
      throw new Busy(
        `${waiting} of your commands are waiting, this request counts as ${weight}, and at most ${most} may wait`,
      );
  }

  /** Notes where the commands will leave a simulated clock, and says whether they move it. */
  private promiseTimes(submissions: readonly Submission[]): boolean {
    const from = Math.max(this.queue.size > 0 ? this.promised : DAWN, this.host.head.at);
    let time = from;
    submissions.forEach(({ at = time }, index) => {
      if (at < time) throw new TimeGoesBack(index, at, time);
      time = at;
    });
    this.promised = time;
    return time > from;
  }
}
