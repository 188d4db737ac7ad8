import type { components, paths } from './generated';

/** The schemas that the OpenAPI document names. */
export type Schemas = components['schemas'];

type PathsWith<Method extends string> = {
  [Path in keyof paths]: paths[Path] extends Record<Method, object> ? Path : never;
}[keyof paths];
export type GetPath = PathsWith<'get'>;
export type PostPath = PathsWith<'post'>;

type OperationAt<Path extends keyof paths> = NonNullable<paths[Path][Path extends GetPath ? 'get' : 'post']>;
type JsonIn<Part> = Part extends { content: { 'application/json': infer Json } } ? Json : never;

/** What a route answers as JSON. */
export type AnswerAt<Path extends keyof paths> =
  OperationAt<Path> extends { responses: { 200: infer Ok } } ? JsonIn<Ok> : never;
export type BodyAt<Path extends PostPath> =
  OperationAt<Path> extends { requestBody: infer Body } ? JsonIn<Body> : never;

/** A route's parameters by their place: in its `path`, its `query` string or a `header`. */
export type ParametersAt<Path extends keyof paths> = OperationAt<Path>['parameters'];

/** The routes that can be followed as server-sent events. */
export type FeedPath = {
  [Path in GetPath]: OperationAt<Path> extends { responses: { 200: { content: { 'text/event-stream': string } } } }
    ? Path
    : never;
}[GetPath];
export type MessageAt<Path extends FeedPath> = AnswerAt<Path> extends { messages: (infer Message)[] } ? Message : never;
