/** Ends the command with a message for a person, and no stack trace. */
export abstract class Failure extends Error {
  abstract readonly status: 1 | 2;
}

/** What was checked does not hold. */
export class CheckFailed extends Failure {
  readonly status = 1;
}

/** Bad input or usage. */
export class UsageError extends Failure {
  readonly status = 2;
}
