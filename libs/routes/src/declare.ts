import type { FoundBy, QueryDeclaration } from '@payapay/api';
import type { Role } from '@payapay/messages';
import type { Schema, ValueOf } from '@payapay/schema';

export interface RouteSpec<Of extends Schema = Schema> {
  method: 'GET' | 'POST';
  /** `anyone` needs no key. `monitors` are the operator and auditors, or anyone where metrics are public. */
  roles: readonly Role[] | 'anyone' | 'monitors';
  answer: Of;
  /** The types of content in which the answer comes, if it is not JSON. */
  contentTypes?: readonly string[];
  /** It sends server-sent events instead to a reader who accepts them. */
  streamed?: boolean;
}

export interface RouteDeclaration<Answer = unknown> extends RouteSpec {
  /** For the compiler alone. */
  value?: Answer;
}

export const route = <Of extends Schema>(spec: RouteSpec<Of>): RouteDeclaration<ValueOf<Of>> => spec;

/** A route that gives a query's answer as it is, to those who may ask the query. */
export const routeOf = <Query extends QueryDeclaration<unknown>>({
  askedBy,
  answer,
}: Query): RouteDeclaration<FoundBy<Query>> => ({
  method: 'GET',
  roles: askedBy,
  answer,
});

/** A route that makes an answer of its own from a query's, for those who may ask the query. */
export const routeOver = <Of extends Schema>(
  { askedBy }: QueryDeclaration<unknown>,
  answer: Of,
): RouteDeclaration<ValueOf<Of>> => ({ method: 'GET', roles: askedBy, answer });

/** A route that gives a query's page of a feed, or follows the feed. */
export const feedOf = <Query extends QueryDeclaration<unknown>>(query: Query): RouteDeclaration<FoundBy<Query>> => ({
  ...routeOf(query),
  streamed: true,
});
