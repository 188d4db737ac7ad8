import {
  about,
  account,
  broker,
  list,
  object,
  oneOf,
  orZero,
  portfolio,
  price,
  quantity,
  rials,
  symbol,
} from '@payapay/schema';
import { balanceOf, CLEARING, commandOf, eventOf, move } from '../declare';

const [command, event] = [commandOf('margin'), eventOf('margin')];

export const portfolioPositions = list(object({ symbol, position: about(quantity, 'Short is negative.') }));

/** How a defaulter's clients and their positions find new hands. */
export const PORTFOLIOS = {
  MoveAccount: command({
    label: ['Move an account', 'انتقال حساب'],
    about: 'Gives an account to another broker, with all but its open orders (F4).',
    section: 'default',
    rank: 85,
    fields: { account, toBroker: broker },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  PortClients: command({
    label: ['Port a defaulter’s clients', 'انتقال مشتریان کارگزار نکول‌کرده'],
    about: 'Moves every account of a broker in default that can move and has no unmet call (F4).',
    section: 'default',
    rank: 86,
    fields: { broker, toBroker: broker },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  AccountMoved: event({
    label: ['Account moved', 'حساب منتقل شد'],
    about: 'An account goes from `broker` to `toBroker`, with all that it has but its open orders (F4).',
    fields: { account, broker, toBroker: broker },
    answeredBy: [],
    topics: ['margin'],
  }),

  OfferPortfolio: command({
    label: ['Offer a portfolio', 'عرضه سبد موقعیت‌ها'],
    about: "Opens an auction of the positions of a defaulter's account (F5).",
    section: 'default',
    rank: 87,
    fields: { portfolio, account },
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  PortfolioOffered: event({
    label: ['Portfolio offered', 'سبد موقعیت‌ها عرضه شد'],
    about: "An account's positions are up for auction (F5).",
    fields: { portfolio, account, positions: portfolioPositions },
    answeredBy: [],
    topics: ['margin'],
  }),
  BidForPortfolio: command({
    label: ['Bid for a portfolio', 'پیشنهاد برای سبد'],
    about: 'Names the charge for which an account would take a whole portfolio (F5).',
    section: 'default',
    rank: 88,
    fields: { portfolio, account, charge: orZero(rials) },
    sentBy: 'broker',
    reason: 'optional',
    round: 'alone',
  }),
  PortfolioBid: event({
    label: ['Bid for a portfolio', 'پیشنهاد سبد ثبت شد'],
    about: "The `charge` for which an account would take a portfolio (F5). It replaces that account's earlier bid.",
    fields: { portfolio, account, charge: rials },
    answeredBy: [],
    topics: ['ownBroker'],
    postings: 'none',
  }),
  AwardPortfolio: command({
    label: ['Award a portfolio', 'واگذاری سبد'],
    about: 'Gives a portfolio to the lowest bidder that can carry it (F5).',
    section: 'default',
    rank: 89,
    fields: { portfolio },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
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

  TearUp: command({
    label: ['Tear up positions', 'فسخ اجباری موقعیت‌ها'],
    about:
      "Closes the positions of a defaulter's account (F5), or of one left unclosed (H1), against the other side, pro rata.",
    section: 'default',
    rank: 90,
    fields: { account },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  OffBookTradeAsked: event({
    label: ['Off-book trade asked', 'معامله خارج از دفتر خواسته شد'],
    about: 'Margin asks matching to number a trade of an auction or a tear-up (F5, E1).',
    fields: { symbol, buyer: account, seller: account, quantity, price, kind: oneOf('portfolio', 'tearUp') },
    answeredBy: ['matching'],
    topics: [],
  }),
};
