import { FAULTS, type Outcome, simulate } from '.';

const SEEDS = Array.from({ length: 12 }, (_, index) => index + 1);
const outcomes: Outcome[] = [];

beforeAll(async () => {
  for (const seed of SEEDS) outcomes.push(await simulate(seed));
});

it.each(SEEDS)('seed %i loses and changes nothing that was acknowledged', (seed) => {
  expect(outcomes[seed - 1].failure).toBeUndefined();
});

it('meets every kind of fault in those seeds', () => {
  const met = new Set(outcomes.flatMap(({ tally }) => Object.keys(tally)));
  expect(met).toEqual(new Set([...FAULTS, 'second copy', 'gateway fenced', 'real clock', 'round shared by clients']));
});

it.each([2, 4])(
  'replays seed %i exactly, whether it is begun after another or straight from the event loop',
  async (seed) => {
    expect(await new Promise((resolve) => setImmediate(() => resolve(simulate(seed))))).toEqual(outcomes[seed - 1]);
  },
);
