import { TestMarket } from '@payapay/testing/market';
import { Sequencer } from '../../apps/gateway/src/sequencer/sequencer';

it('a served market declines commands until its clock has started, though its services are rebuilt', async () => {
  jest.spyOn(Sequencer.prototype, 'open').mockImplementationOnce(() => undefined);
  const market = await TestMarket.start({ opensLater: true });
  const command = { type: 'RegisterBroker', broker: 'K' };
  await expect(market.send(command)).rejects.toThrow('The market is starting');
  expect([market.sequencer.unopened, market.log.entries]).toEqual(['The market is starting', []]);

  market.sequencer.open('simulated');
  expect(await market.send(command)).toMatchObject({ accepted: true });
  expect(market.sequencer.unopened).toBeUndefined();
});
