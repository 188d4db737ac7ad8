import {
  about,
  account,
  broker,
  list,
  object,
  oneOf,
  portfolio,
  price,
  quantity,
  rials,
  symbol,
} from '@payapay/schema';
import { balanceOf, CLEARING, eventOf, move } from '../declare';

const event = eventOf('margin');

export const portfolioPositions = list(object({ symbol, position: about(quantity, 'Short is negative.') }));

/** How a defaulter's clients and their positions find new hands. */
export const PORTFOLIOS = {
  AccountMoved: event({
    label: ['Account moved', 'حساب منتقل شد'],
    about: 'An account goes from `broker` to `toBroker`, with all that it has but its open orders (F4).',
    fields: { account, broker, toBroker: broker },
    answeredBy: [],
    topics: ['margin'],
  }),

  PortfolioOffered: event({
    label: ['Portfolio offered', 'سبد موقعیت‌ها عرضه شد'],
    about: "An account's positions are up for auction (F5).",
    fields: { portfolio, account, positions: portfolioPositions },
    answeredBy: [],
    topics: ['margin'],
  }),
  PortfolioBid: event({
    label: ['Bid for a portfolio', 'پیشنهاد سبد ثبت شد'],
    about: "The `charge` for which an account would take a portfolio (F5). It replaces that account's earlier bid.",
    fields: { portfolio, account, charge: rials },
    answeredBy: [],
    topics: ['ownBroker'],
    postings: 'none',
  }),
  PortfolioAwarded: event({
    label: ['Portfolio awarded', 'سبد واگذار شد'],
    about: "An account's portfolio goes to the `winner` of its auction (F5). The charge and the trades follow.",
    fields: { portfolio, account, winner: account, charge: rials },
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
  PortfolioCharged: event({
    label: ['Portfolio charged', 'بهای واگذاری سبد ثبت شد'],
    about: "One side of an auction's charge (F5). The two sum to zero.",
    fields: { portfolio, account, amount: about(rials, 'Negative for the account that pays.') },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: ({ account, amount }) =>
      move(CLEARING, balanceOf(account), amount, amount > 0n ? 'deposit' : 'withdrawal'),
    correction: 'transfer',
  }),
  OfferLapsed: event({
    label: ['Offer lapsed', 'عرضه سبد منقضی شد'],
    about: "A portfolio's auction ends without an award (F5).",
    fields: { portfolio },
    answeredBy: [],
    topics: ['margin', 'everyBroker'],
  }),

  OffBookTradeAsked: event({
    label: ['Off-book trade asked', 'معامله خارج از دفتر خواسته شد'],
    about: 'Margin asks matching to number a trade of an auction or a tear-up (F5, E1).',
    fields: { symbol, buyer: account, seller: account, quantity, price, kind: oneOf('portfolio', 'tearUp') },
    answeredBy: ['matching'],
    topics: [],
  }),
};
