// A module of its own, so that the client is loaded only for a cluster's log.
export { EventStoreLog } from '@payapay/adapters/eventstore';
