import { LARGEST_PAGE_SIZE } from '@payapay/api';
import { type BrokerId, quoted, Unreadable } from '@payapay/kernel';
import { DateText, Text, Whole } from './decorators';

function readCursor(text: string): string {
  if (/^[\w-]{1,4096}$/.test(text)) return text;
  throw new Unreadable(`must be the next of the page before, not ${quoted(text)}`);
}

export const Limit = (): PropertyDecorator => Whole('The most items of a page.', 1, LARGEST_PAGE_SIZE);
export const OnlyBroker = (): PropertyDecorator => Text("Only this broker's. A broker's key sees only its own.");
export const FirstDate = (): PropertyDecorator => DateText('The first date.');
export const LastDate = (): PropertyDecorator => DateText('The last date.');

/** For a route that refuses every parameter. */
export class NoParameters {}

export class PageParameters {
  @Text('The `next` of the page before.', readCursor) cursor?: string;
  @Limit() limit?: number;
}

export class BrokerPageParameters extends PageParameters {
  @OnlyBroker() broker?: BrokerId;
}
