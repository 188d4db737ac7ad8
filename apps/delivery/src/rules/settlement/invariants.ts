import { invariant, type Quantity, sumOf } from '@payapay/kernel';
import type { Event } from '@payapay/messages';

/**
 * Checks every account's part in one delivery or exercise. Fees apart, the clearing house only passes things between
 * the two sides (D4, O9), so what some pay or deliver, the others receive.
 */
export function checkSettlement(results: readonly Event<'Settled'>[]): void {
  invariant(
    results.every(({ delivered, defaulted, contracts }) => delivered + defaulted <= contracts),
    'no more contracts are delivered and defaulted than are held',
  );
  invariant(sumOf(results, ({ cash }) => cash) === 0n, "a settlement's cash sums to zero");
  invariant(sumOf(results, ({ units }) => units) === 0n, "a settlement's units sum to zero");
  invariant(sumOf(results, ({ feeShift }) => feeShift) === 0n, 'the fees that performers are spared, defaulters pay');
}

/** Every contract that a holder exercises falls to one writer (O8). */
export function checkAssignment(exercised: Quantity, assigned: Quantity): void {
  invariant(assigned === exercised, 'as many contracts are assigned as are exercised');
}
