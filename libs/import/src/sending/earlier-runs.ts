// What the market's log of commands says of a file that may have been sent before.
import { createHash } from 'node:crypto';
import { compareIds, type Moment } from '@payapay/kernel';
import { groupsOf, map, pairedGroups, sorted } from '../spool';
import { type PastPayment, type Payment, paymentIn } from './history';
import { type Request, wholeKeyOf } from './requests';

type Keyed = Pick<PastPayment, 'key' | 'likeness' | 'reference'>;

const byKey = (a: Keyed, b: Keyed): number => compareIds(a.key ?? '', b.key ?? '');
const byRequestAndPayment = (a: Keyed, b: Keyed): number =>
  byKey(a, b) || compareIds(a.likeness, b.likeness) || compareIds(a.reference ?? '', b.reference ?? '');

function* paymentsIn(requests: Iterable<Request>): Generator<Keyed & { place: number }> {
  let place = 0;
  for (const { key, rows } of requests) {
    for (const { command } of rows) yield { key, place: place++, ...paymentIn(command) };
  }
}

/** The rows that an earlier run of this very file has sent, by their places among its commands. */
export class SentRows {
  static readonly NONE = new SentRows(new Float64Array());

  /** NaN for a row that was not sent. */
  private constructor(private readonly moments: Float64Array) {}

  /** Of a request's rows that are alike it is the last that were sent, since it is the first that are held. */
  static among(requests: Iterable<Request>, rowCount: number, asked: Iterable<PastPayment>): SentRows {
    const commands = map(asked, (command) => ({ ...command, key: wholeKeyOf(command.key ?? '') }));
    const [inFile, inLog] = [sorted(paymentsIn(requests), byRequestAndPayment), sorted(commands, byRequestAndPayment)];
    const moments = new Float64Array(rowCount).fill(NaN);
    for (const [rows, sent] of pairedGroups(inFile, inLog, byRequestAndPayment)) {
      const latestFirst = sent.reversed();
      for (const { place } of rows.reversed()) moments[place] = latestFirst.next().value?.at ?? NaN;
    }
    return new SentRows(moments);
  }

  at(place: number): Moment | undefined {
    const moment = this.moments[place];
    return Number.isNaN(moment) ? undefined : moment;
  }

  has(place: number): boolean {
    return this.at(place) !== undefined;
  }
}

function digestOf(payments: Iterable<Payment>): string {
  const digest = createHash('sha256');
  for (const { likeness, reference } of payments) digest.update(`${likeness}${reference},`);
  return digest.digest('hex');
}

/** Whether each request's rows were sent before, all together and with no others. */
export function wereSentAsTheyAre(requests: Iterable<Request>, asked: Iterable<PastPayment>): boolean {
  const unsent = new Set(map(requests, ({ rows }) => digestOf(rows.map(({ command }) => paymentIn(command)))));
  for (const commands of groupsOf(sorted(asked, byKey), byKey)) unsent.delete(digestOf(commands));
  return unsent.size === 0;
}
