import { type FollowerStatus, Status } from '@payapay/runtime';
import { ThreadFollower } from './thread-follower';

const FAR_BEHIND = 'x'.repeat(9_000_000);

/** A follower whose thread finishes its oldest task only when it is told to. */
function slowFollower() {
  const tasks: (() => void)[] = [];
  const follower = new ThreadFollower({
    ask: () => new Promise<void>((done) => tasks.push(done)),
    stop: () => Promise.resolve(),
    failed: new Promise(() => undefined),
    followerStatus: new Status<FollowerStatus>('ready'),
  });
  const holdsWriting = () =>
    Promise.race([follower.keepUp().then(() => false), new Promise((late) => setImmediate(late, true))]);
  return { follower, holdsWriting, finishOne: () => tasks.shift()?.() };
}

it('holds the writing only while it is far behind', async () => {
  const { follower, holdsWriting, finishOne } = slowFollower();
  follower.follow('x');
  expect(await holdsWriting()).toBe(false);
  follower.follow(FAR_BEHIND);
  expect(await holdsWriting()).toBe(true);
  finishOne();
  finishOne();
  expect(await holdsWriting()).toBe(false);
});

it('never holds the writing while it answers a query', async () => {
  const { follower, holdsWriting } = slowFollower();
  void follower.reply('statement', {});
  follower.follow(FAR_BEHIND);
  expect(await holdsWriting()).toBe(false);
});
