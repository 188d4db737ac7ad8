import type * as Public from '@payapay/public';

/** Each kind of problem, with its status and title. */
export const PROBLEMS = {
  malformed: [400, 'The request is malformed'],
  unauthorized: [401, 'A valid key is needed'],
  forbidden: [403, 'The key may not do this'],
  'not-found': [404, 'There is no such thing'],
  conflict: [409, 'The request conflicts with an earlier one'],
  'position-lost': [410, 'The feed has no such message'],
  'too-large': [413, 'The request is too large'],
  'too-many-requests': [429, 'The key is over its limit'],
  internal: [500, 'The service has a fault'],
  unavailable: [503, 'Nothing was done; try again'],
  'outcome-unknown': [503, 'The outcome is not yet known'],
} as const;

export type ProblemKind = keyof typeof PROBLEMS;

export interface ProblemBody extends Public.Problem {
  type: `urn:payapay:problem:${ProblemKind}`;
}

/** Why a request gets no ordinary answer. */
export class Problem extends Error {
  override readonly name = 'Problem';
  /** The `Retry-After` of a 429 or a 503. */
  secondsToWait = 1;

  constructor(
    readonly kind: ProblemKind,
    detail: string,
    readonly field?: string,
  ) {
    super(detail);
  }

  retryAfter(seconds: number): this {
    this.secondsToWait = seconds;
    return this;
  }

  get body(): ProblemBody {
    const [status, title] = PROBLEMS[this.kind];
    return { type: `urn:payapay:problem:${this.kind}`, title, status, detail: this.message, field: this.field };
  }

  /** The problem that another service answered with. */
  static from({ type, detail, field }: Partial<ProblemBody>): Problem | undefined {
    const kind = Object.keys(PROBLEMS).find((known) => type === `urn:payapay:problem:${known}`);
    return kind === undefined ? undefined : new Problem(kind as ProblemKind, String(detail), field);
  }
}
