import {
  alertLine,
  clientMoneyProof,
  extended,
  GATEWAY_QUERIES as gateway,
  loggedEvent,
  MARGIN_QUERIES as margin,
  next,
  OVERSEERS,
  page,
  type Reply as PlainReply,
  REPORTS_QUERIES as reports,
  RISK_QUERIES as risk,
} from '@payapay/api';
import { AUDIT_QUERIES as audit } from '@payapay/audit';
import { commandOutcome, logPosition, storedEntry, type Wire, WRITERS } from '@payapay/messages';
import {
  about,
  allOptional,
  always,
  flag,
  integer,
  list,
  object,
  oneOf,
  optional,
  string,
  timestamp,
  type ValueOf,
  valueType,
} from '@payapay/schema';
import { feedOf, route, routeOf, routeOver } from './declare';
import { type DryRunReply, IN_PERSIAN, type Reply, reply } from './replies';

/** In one request. */
export const MOST_COMMANDS = 1000;

const replies = <Forms>() => ({ ...list(reply<Forms>()), maxItems: MOST_COMMANDS });

const alerts = extended(page(extended(alertLine, allOptional(IN_PERSIAN))), {
  standing: optional(
    list(object({ kind: oneOf('stressExceeded'), at: timestamp, message: string, ...allOptional(IN_PERSIAN) })),
    'Alerts that are in no entry of the log, for as long as their cause lasts.',
  ),
});

/** An entry with those of its events that were asked for. */
const logItem = object({
  ...logPosition.properties,
  at: timestamp,
  writer: oneOf(...WRITERS),
  events: list(
    object({
      number: integer,
      cause: optional(integer, 'The number of the request behind it.'),
      outcome: optional(commandOutcome, 'Of a command, as its own round answered it.'),
      event: loggedEvent,
    }),
  ),
});
export type LogItem = Wire<ValueOf<typeof logItem>>;

const serviceView = object({
  service: string,
  ready: flag,
  obstacle: optional(string, 'Why it is not ready.'),
  alert: optional(string, 'What needs an operator, though the service is working.'),
  entry: optional(integer, 'The last durable entry that it has taken in.'),
  lag: optional(integer, 'How many entries it is behind the service that is furthest on.'),
});

/** Commands, statements, and what only operators and auditors read. */
export const OTHER_ROUTES = {
  '/v1/commands': route({
    method: 'POST',
    roles: ['operator', 'broker'],
    answer: valueType<Reply | DryRunReply | (Reply | DryRunReply)[]>({ oneOf: [reply(), replies()] }),
  }),
  '/v1/heartbeat': route({
    method: 'POST',
    roles: ['operator', 'broker'],
    answer: object({ seconds: integer, cancelsAt: about(timestamp, 'When the orders go, unless another comes.') }),
  }),
  '/v1/scenario': route({ method: 'POST', roles: ['operator'], answer: replies<PlainReply>() }),
  '/v1/accounts/{account}/statement': route({
    method: 'GET',
    roles: reports.statement.askedBy,
    answer: string,
    contentTypes: ['text/html', 'text/csv'],
  }),
  '/v1/accounts/{account}/deliveries/{symbol}/page': {
    ...routeOver(reports.deliveryStatement, string),
    contentTypes: ['text/html', 'text/csv'],
  },

  '/v1/brokers/{broker}/invoice/page': {
    ...routeOver(reports.invoice, string),
    contentTypes: ['text/html', 'text/csv'],
  },
  '/v1/payment-orders/due': routeOf(margin.duePayments),
  '/v1/payment-files': routeOf(margin.paymentFiles),
  '/v1/payment-files/{file}': routeOf(margin.paymentFile),
  '/v1/payment-files/{file}/csv': { ...routeOver(margin.paymentFile, string), contentTypes: ['text/csv'] },
  '/v1/client-money': routeOf(reports.clientMoney),
  '/v1/client-money/proof': route({ method: 'POST', roles: reports.bankRecords.askedBy, answer: clientMoneyProof }),
  '/v1/client-money/proof/page': route({
    method: 'POST',
    roles: reports.bankRecords.askedBy,
    answer: string,
    contentTypes: ['text/html', 'text/csv'],
  }),

  '/v1/approvals': routeOf(gateway.approvals),
  '/v1/bank-entries': routeOf(reports.bankEntries),
  '/v1/brokers/{broker}/default': routeOf(margin.defaultProgress),
  '/v1/solvency': routeOf(reports.solvency),
  '/v1/counts': routeOf(reports.counts),
  '/v1/feeds/{topic}': feedOf(reports.operatorFeed),
  '/v1/alerts': routeOver(reports.alerts, alerts),

  '/v1/risk/scenarios': routeOf(risk.scenarios),
  '/v1/risk/results': routeOf(risk.results),
  '/v1/risk/large-traders': routeOf(risk.largeTraders),
  '/v1/risk/backtest': routeOf(risk.backtest),

  '/v1/log': route({ method: 'GET', roles: OVERSEERS, answer: object({ items: list(logItem), next }) }),
  '/v1/log/entries': route({
    method: 'GET',
    roles: OVERSEERS,
    answer: object({ entries: list(storedEntry), last: integer }),
  }),
  '/v1/audit/explain': routeOf(audit.explain),
  '/v1/audit/events': routeOf(audit.events),
  '/v1/audit/state': routeOf(audit.state),
  '/v1/audit/balances': routeOf(audit.balances),
  '/v1/audit/ledger': routeOf(audit.ledger),
  '/v1/audit/seals': routeOf(audit.seals),
  '/v1/audit/verify': routeOf(audit.verify),
  '/v1/day-end/preview': routeOf(audit.dayEnd),

  '/v1/services': route({
    method: 'GET',
    roles: OVERSEERS,
    answer: object({ items: list(serviceView), waiting: list(string) }),
  }),
  '/health': route({ method: 'GET', roles: 'anyone', answer: object({ alive: always(true) }) }),
  '/ready': route({ method: 'GET', roles: 'anyone', answer: object({ ready: always(true) }) }),
  '/metrics': route({ method: 'GET', roles: 'monitors', answer: string, contentTypes: ['text/plain'] }),
};
