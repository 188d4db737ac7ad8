import type { Submission } from '@payapay/apps/gateway';
import { endOfDay } from '@payapay/apps/payapay';
import { known, type Moment } from '@payapay/kernel';
import { type Dice, randomMarket, submissionsOf, withGuarantee, withProtections, withQuotes } from '../market';

const SHAPE = { days: 2, commandsPerDay: 12 };
/** One market in so many has collateral, a fund and a broker's default. */
const SEEDS_PER_DEFAULT = 3;
const PERCENT_PROTECTED = 50;
/** The days until every contract is settled cost as much as the trading, so most markets stop before them. */
const PERCENT_SETTLED = 15;

export type Request = Submission[];

/** A random market, cut into requests of a few commands, each under its own idempotency key. `first` goes before it. */
export function requestsOf(seed: number, dice: Dice, first: object[] = []): Request[] {
  // When a switch trips depends on which copy of the gateway takes the requests, so none is armed.
  const plain = withQuotes(randomMarket(seed, SHAPE), seed, false);
  const guaranteed = seed % SEEDS_PER_DEFAULT === 0 ? withGuarantee(plain, seed, 30) : plain;
  const scenario = dice.chance(PERCENT_PROTECTED) ? withProtections(guaranteed, seed) : guaranteed;
  const submissions = submissionsOf([...first, ...scenario]);
  if (!dice.chance(PERCENT_SETTLED)) submissions.splice(-1, 1, endOfDay(known(submissions.at(-2)?.at, 'a time')));
  const requests: Request[] = [];
  while (submissions.length > 0) {
    const key = `request-${requests.length + 1}`;
    const request = submissions.splice(0, dice.between(1, 4));
    requests.push(request.map((submission, index) => ({ ...submission, idempotency: { key, digest: key, index } })));
  }
  return requests;
}

/** Hands requests, in their order, to whichever client is free. */
export class Script {
  answered = 0;
  private taken = 0;

  /** The first `inTurn` requests go out one after another, and the rest once those are answered. */
  constructor(
    readonly requests: readonly Request[],
    private readonly inTurn = requests.length,
  ) {}

  get done(): boolean {
    return this.answered === this.requests.length;
  }

  /** The time that the scenario gives the latest request that has gone out. A real clock shows it. */
  get time(): Moment {
    return known(this.requests[Math.max(this.taken - 1, 0)]?.at(-1)?.at, 'the time of a request');
  }

  /** The number of the next request, if it may go out now. */
  take(): number | undefined {
    const isHeldBack = this.answered < Math.min(this.taken, this.inTurn);
    return isHeldBack || this.taken === this.requests.length ? undefined : this.taken++;
  }
}
