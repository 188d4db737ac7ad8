import type { BrokerId } from '@payapay/kernel';
import type { DeclaredText, Event } from '@payapay/messages';

type Alert = Event<'AlertRaised'>;

/** An alert to the operator that concerns no asset. */
export const alert = (kind: Alert['kind'], message: DeclaredText, broker?: BrokerId): Alert => ({
  type: 'AlertRaised',
  kind,
  asset: '',
  broker,
  message,
});
