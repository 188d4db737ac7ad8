import {
  accountView,
  clockView,
  DEPTH,
  EVERY_ROLE,
  GATEWAY_QUERIES as gateway,
  holderView,
  liveContract,
  MARGIN_QUERIES as margin,
  MATCHING_QUERIES as matching,
  next,
  page,
  REPORTS_QUERIES as reports,
  timetableView,
  PRICE_MOVE_QUERY,
  whatIfAnswer,
} from '@payapay/api';
import { productTerms } from '@payapay/messages';
import { integer, object, symbol } from '@payapay/schema';
import { feedOf, route, routeOf, routeOver } from './declare';

/** The routes that a broker may read as JSON. Their answers' types are the package's `Answers`. */
export const MARKET_ROUTES = {
  '/v1/me': route({ method: 'GET', roles: EVERY_ROLE, answer: holderView }),
  '/v1/clock': route({ method: 'GET', roles: EVERY_ROLE, answer: object({ ...clockView.properties, entry: integer }) }),
  '/v1/timetable': route({ method: 'GET', roles: EVERY_ROLE, answer: timetableView }),
  '/v1/settings': routeOf(gateway.settings),

  '/v1/products': routeOver(matching.terms, page(productTerms)),
  '/v1/products/{product}': routeOf(matching.terms),
  '/v1/contracts': routeOver(matching.contracts, page(liveContract)),
  '/v1/contracts/{symbol}': routeOver(matching.contracts, object({ ...liveContract.properties, terms: productTerms })),
  '/v1/contracts/{symbol}/book': routeOver(matching.book, object({ symbol, ...DEPTH })),
  '/v1/contracts/{symbol}/trades': routeOf(reports.recentTrades),
  '/v1/contracts/{symbol}/prices': routeOf(reports.priceHistory),
  '/v1/bulletin': routeOf(reports.bulletin),
  '/v1/seals': routeOf(reports.seals),
  '/v1/expiries': routeOf(reports.deliveriesDue),

  '/v1/accounts': routeOf(gateway.accounts),
  '/v1/accounts/{account}': routeOver(margin.account, object({ ...accountView.properties, next })),
  '/v1/accounts/{account}/days': routeOf(reports.accountDays),
  '/v1/accounts/{account}/orders': routeOf(reports.accountOrders),
  '/v1/accounts/{account}/trades': routeOf(reports.accountTrades),
  '/v1/accounts/{account}/deliveries': routeOf(reports.accountDeliveries),

  '/v1/brokers': routeOf(reports.brokers),
  '/v1/payments': routeOf(reports.payments),
  '/v1/positions': routeOf(reports.positions),
  '/v1/calls': routeOf(reports.calls),
  '/v1/debts': routeOf(reports.debts),
  '/v1/forced-orders': routeOf(reports.forcedOrders),
  '/v1/deliveries': routeOf(reports.deliveries),
  '/v1/complaints': routeOf(gateway.complaints),
  '/v1/risk/accounts': routeOf(reports.accountsByRisk),
  '/v1/risk/brokers': routeOf(reports.brokersByRisk),
  '/v1/margin/what-if': route({ method: 'POST', roles: margin.whatIf.askedBy, answer: whatIfAnswer }),
  '/v1/margin/price-move': routeOf(PRICE_MOVE_QUERY),

  '/v1/collateral': routeOf(reports.collateral),
  '/v1/brokers/{broker}/collateral': routeOf(margin.brokerCollateral),
  '/v1/pledges': routeOf(reports.pledges),
  '/v1/fund': routeOf(reports.fund),
  '/v1/defaults': routeOf(reports.defaults),
  '/v1/losses': routeOf(reports.losses),
  '/v1/portfolios': routeOf(reports.portfolios),
  '/v1/portfolio-bids': routeOf(reports.portfolioBids),

  '/v1/brokers/{broker}/settlement': feedOf(reports.settlement),
  '/v1/brokers/{broker}/executions': feedOf(reports.executions),
  '/v1/market-data': feedOf(reports.marketData),
};
