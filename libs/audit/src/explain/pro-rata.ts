import type { Rials } from '@payapay/kernel';
import { given, type Node, step, worked } from './nodes';

/**
 * The parts of a recorded share (D4): `whole` × `weight` ÷ `weights`, rounded down, and one rial more if it had one of the
 * largest remainders. 100 by the weights 1 and 2 is 33 and 66 + 1. Who gets such a rial stands as recorded.
 */
export function proRata(share: Rials, whole: Node, weight: Node, weights: Node): Node[] {
  const roundedDown = worked('share.proRata', 'down', [step('product', whole, weight), weights]);
  return share === BigInt(roundedDown.value) + 1n ? [roundedDown, given('share.remainder', 1)] : [roundedDown];
}
