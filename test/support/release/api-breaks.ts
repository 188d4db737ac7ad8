import { bare, type Definitions, mapValues, type Schema } from './schema';
import { SchemaComparison } from './schema-breaks';

interface Body {
  required?: boolean;
  content?: Record<string, { schema: Schema }>;
}

interface Operation {
  parameters: { name: string; in: string; required: boolean; schema: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body>;
  security?: unknown[];
  'x-roles': string[];
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Definitions };
}

/** Schemas by where they go, as in `query limit` or `200 application/json`. */
type Parts = Record<string, { schema?: Schema; required?: boolean }>;

interface Route {
  /** `anyone` needs no key. */
  roles: string[];
  request: Parts;
  response: Parts;
}

/** What the OpenAPI document promises, without its words. Routes are named as in `GET /v1/me`. */
export interface Api {
  routes: Record<string, Route>;
  schemas: Definitions;
}

const partsOf = (name: string, { required, content = {} }: Body = {}): Parts =>
  Object.fromEntries(
    Object.entries(content).map(([media, { schema }]) => [`${name} ${media}`, { required, schema: bare(schema) }]),
  );

function routeOf({ parameters, requestBody, responses, security, 'x-roles': roles }: Operation): Route {
  const route: Route = {
    roles: security?.length === 0 ? ['anyone'] : roles,
    request: partsOf('body', requestBody),
    response: {},
  };
  for (const { name, in: where, required, schema } of parameters) {
    route.request[`${where} ${name}`] = { required, schema: bare(schema) };
  }
  for (const [status, body] of Object.entries(responses)) {
    Object.assign(route.response, { [status]: {} }, partsOf(status, body));
  }
  return route;
}

export function apiOf({ paths, components }: OpenApi): Api {
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(
      ([method, operation]) => [`${method.toUpperCase()} ${path}`, routeOf(operation)] as const,
    ),
  );
  return { routes: Object.fromEntries(routes), schemas: mapValues(components.schemas, bare) };
}

function* partBreaks(route: string, released: Parts, today: Parts, comparison: SchemaComparison): Generator<string> {
  for (const [name, { schema }] of Object.entries(released)) {
    const is = today[name];
    if (!is) yield `${route}: ${name} is gone`;
    else if (schema && is.schema) yield* comparison.breaks(`${route}: ${name}`, schema, is.schema);
  }
  for (const [name, { required }] of Object.entries(today)) {
    if (required && !released[name]?.required) yield `${route}: ${name} is now required`;
  }
}

/** What would stop a program that was written for the released API. */
export function apiBreaks(released: Api, today: Api): string[] {
  const sent = new SchemaComparison('sent', released.schemas, today.schemas);
  const read = new SchemaComparison('read', released.schemas, today.schemas);
  return Object.entries(released.routes).flatMap(([route, was]) => {
    const is = today.routes[route];
    if (!is) return [`${route} is gone`];
    const barred = was.roles.filter((role) => !is.roles.includes(role) && !is.roles.includes('anyone'));
    return [
      ...barred.map((role) => `${route} is no longer open to ${role}`),
      ...partBreaks(route, was.request, is.request, sent),
      ...partBreaks(route, was.response, is.response, read),
    ];
  });
}
