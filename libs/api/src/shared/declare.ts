import type { Phrase } from '@payapay/kernel';
import type { Role, Wire } from '@payapay/messages';
import type { Fields, Schema, ValueOf, ValuesOf } from '@payapay/schema';
import type { Cost } from './costs';

export const EVERY_ROLE: readonly Role[] = ['operator', 'broker', 'auditor'];
/** The roles that see the whole market. */
export const OVERSEERS: readonly Role[] = ['operator', 'auditor'];

/** All that is said about a query, anywhere. */
export interface QuerySpec<Asked extends Fields = Fields, Answer extends Schema = Schema, Lacking = boolean> {
  label: Phrase;
  /** The question. Its ids are respelled, and held to what a broker may see, by their types. */
  fields: Asked;
  answer: Answer;
  /** Whether it answers `undefined` for something that the service does not know. */
  mayFindNothing: Lacking;
  askedBy: readonly Role[];
  /** What its cost grows with, which sets its budget and how much of it one key may ask. */
  cost: Cost;
  /** A broker may also ask it of an account that has left it (F4). The answer must then keep to `broker`'s own time. */
  forFormerBrokers?: true;
}

export interface QueryDeclaration<Question = object, Answer = unknown, Nothing = undefined> extends QuerySpec {
  /** For the compiler alone. */
  values?: { question: Question; answer: Answer; nothing: Nothing };
}

/** A query with the service that handles it, and its name there. */
export interface Handled<Service = string> {
  handledBy: Service;
  name: string;
}

export const query = <Asked extends Fields, Answer extends Schema, const Lacking extends boolean>(
  spec: QuerySpec<Asked, Answer, Lacking>,
): QueryDeclaration<ValuesOf<Asked>, ValueOf<Answer>, Lacking extends true ? undefined : never> => spec;

/** Declares the queries that a service handles. */
export const queriesOf = <const Service extends string, Group extends Record<string, QueryDeclaration<unknown>>>(
  handledBy: Service,
  group: Group,
): { [Name in keyof Group]: Group[Name] & Handled<Service> } =>
  Object.fromEntries(Object.entries(group).map(([name, spec]) => [name, { ...spec, handledBy, name }])) as {
    [Name in keyof Group]: Group[Name] & Handled<Service>;
  };

type ValuesIn<Query extends QueryDeclaration<unknown>> = NonNullable<Query['values']>;
export type QuestionIn<Query extends QueryDeclaration<unknown>> = ValuesIn<Query>['question'];
/** What a query answers when it finds something, with amounts as bigints. */
export type FoundBy<Query extends QueryDeclaration<unknown>> = ValuesIn<Query>['answer'];
/** What a query answers, as JSON. */
export type JsonOf<Query extends QueryDeclaration<unknown>> = Wire<FoundBy<Query>> | ValuesIn<Query>['nothing'];

/** Each query as a function from its question, which is plain JSON, to its answer. */
export type Signatures<Group extends Record<string, QueryDeclaration<unknown>>> = {
  [Name in keyof Group]: (
    question: Wire<QuestionIn<Group[Name]>>,
  ) => FoundBy<Group[Name]> | ValuesIn<Group[Name]>['nothing'];
};
