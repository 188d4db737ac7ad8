import type { Collateral } from './reads';
import { stepsOf } from './steps';

const QUIET = { unexamined: 0, portable: 0, holding: 0, unsettled: 0, fundLacks: '0' };
const [OPEN, CLOSED] = ['open', 'closed'].map((status) => ({ default: { status, owed: '0' } }));

const nextStep = (broker: object, progress: object = {}) =>
  stepsOf({ cash: '0', pledges: [], ...broker } as Collateral, { ...QUIET, ...progress }).find(({ done }) => !done)
    .name;

it('F6: asks for pledges to be realised only while there is a loss, and they count', () => {
  expect(nextStep({ ...OPEN, cash: '-1', pledges: [{ counts: '5' }] })).toBe('realise');
  expect(nextStep({ ...OPEN, cash: '-1', pledges: [{ counts: '0' }] })).toBe('close');
  expect(nextStep({ ...OPEN, pledges: [{ counts: '5' }] })).toBe('close');
});

it('F4, F6: opens a step again when an account comes free, or the collateral turns negative after the close', () => {
  expect(nextStep(CLOSED)).toBe('reinstate');
  expect(nextStep(CLOSED, { portable: 1 })).toBe('port');
  expect(nextStep({ ...CLOSED, cash: '-1' })).toBe('close');
});

it('does not call the move of clients done while some accounts have not been examined', () => {
  expect(nextStep(OPEN, { unexamined: 1 })).toBe('port');
});
