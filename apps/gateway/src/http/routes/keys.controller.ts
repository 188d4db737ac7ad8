import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { LARGEST_PAGE_SIZE } from '@payapay/api';
import { timestampOf } from '@payapay/kernel';
import { type Caller, COMMAND_TYPES, keyMaySend, textFor } from '@payapay/messages';
import { Problem } from '@payapay/operations';
import { pageOf } from '@payapay/paging';
import type { Answer } from '@payapay/routes';
import { accountsFor, keysSeenBy, viewOfKey } from '../../rules/keys';
import { Sequencer } from '../../sequencer/sequencer';
import { Endpoint, Sender } from '../access/endpoint';
import { CallersMarket } from '../market/callers-market';
import { Asked, NoParameters, PageParameters } from '../parameters';

@ApiTags('Keys')
@Controller()
export class KeysController {
  constructor(
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(CallersMarket) private readonly market: CallersMarket,
  ) {}

  @Endpoint('/v1/me', "The key's name, role, broker and limits, and the commands that it may send")
  me(@Sender() caller: Caller): Answer<'/v1/me'> {
    return { ...this.asKnownTo(caller, caller), commands: COMMAND_TYPES.filter((type) => keyMaySend(caller, type)) };
  }

  @Endpoint(
    '/v1/keys',
    'The keys that have been issued, oldest first and without their secrets',
    "A broker's key gets those of its broker that have no more power and no longer a life than its own.",
  )
  keys(@Sender() caller: Caller, @Asked() asked: PageParameters): Promise<Answer<'/v1/keys'>> {
    const { state, clock } = this.sequencer;
    return this.market.lookUp(caller, () => {
      const page = pageOf(keysSeenBy(state, caller), (_, index) => [index], { limit: LARGEST_PAGE_SIZE, ...asked });
      const items = page.items.map((key) => ({
        ...this.asKnownTo(caller, viewOfKey(key, clock.unheld)),
        issuedBy: key.issuedBy && textFor(caller.broker, key.issuedBy),
      }));
      return { ...page, items };
    });
  }

  @Endpoint(
    '/v1/heartbeat',
    "Refresh the key's cancel on disconnect",
    'Nothing is logged. A 409 means that the switch was never armed, or has tripped.',
  )
  heartbeat(@Sender() caller: Caller, @Asked() _none: NoParameters): Answer<'/v1/heartbeat'> {
    const deadline = this.sequencer.heartbeat(caller);
    if (deadline) return { seconds: deadline.seconds, cancelsAt: timestampOf(deadline.at) };
    throw new Problem(
      'conflict',
      "This key's switch is off, or has tripped. Look at your orders, and send CancelOnDisconnect",
    );
  }

  /** A key with its name and its accounts as the caller knows them (H8). */
  private asKnownTo<Key extends Caller>({ broker }: Caller, key: Key): Key {
    return { ...key, name: textFor(broker, key.name), accounts: accountsFor(this.sequencer.state, key, broker) };
  }
}
