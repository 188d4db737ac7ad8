import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { givenScenarios, whatIfInput } from '@payapay/api';
import { commandSchemas } from '@payapay/input';
import { invariant, known } from '@payapay/kernel';
import { COMMAND_TYPES } from '@payapay/messages';
import type { Server } from '@payapay/operations';
import { problem, type RouteDeclaration, ROUTES } from '@payapay/routes';
import { inputOf, SchemaWriter } from '@payapay/schema';
import { asyncApiDocument } from '@payapay/topics';
import { schemaNamed, SCHEMAS } from './access/endpoint';

/** Gives each route the answer that `ROUTES` declares for it. */
function addAnswers({ paths }: OpenAPIObject, writer: SchemaWriter): void {
  const routes: Record<string, RouteDeclaration | undefined> = ROUTES;
  for (const [path, { get, post }] of Object.entries(paths)) {
    const { method, answer, contentTypes, streamed } = known(routes[path], `the declaration of ${path}`);
    const { summary = '', responses } = known(method === 'GET' ? get : post, `the handler of ${path}`);
    const schema = writer.write(answer);
    const content = Object.fromEntries((contentTypes ?? ['application/json']).map((type) => [type, { schema }]));
    if (streamed) content['text/event-stream'] = { schema: { type: 'string' } };
    responses[200] = { description: summary, content };
  }
}

function documentOf(server: Server): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setTitle('payapay')
    .setDescription(
      'An exchange and clearing house for Iranian futures and options. Amounts are digit strings of rials.',
    )
    .setVersion('1')
    .addSecurity('key', { type: 'http', scheme: 'bearer' })
    .addSecurityRequirements('key')
    .build();
  const document = SwaggerModule.createDocument(server, outline);
  const Command = { oneOf: COMMAND_TYPES.map(schemaNamed), discriminator: { propertyName: 'type' } };
  const requests = {
    Command,
    WhatIf: whatIfInput.schema,
    Scenarios: inputOf(givenScenarios).schema,
    ...commandSchemas(),
  };
  const writer = new SchemaWriter(SCHEMAS);
  writer.write(problem);
  addAnswers(document, writer);
  invariant(
    Object.keys(requests).every((name) => !(name in writer.definitions)),
    "no answer's schema has the name of a request's",
  );
  const schemas = { ...requests, ...writer.definitions };
  return { ...document, components: { ...document.components, schemas } };
}

/**
 * `/openapi.json`, `/asyncapi.json`, and a page at `/docs` that loads nothing from another host. None needs a key, and
 * each document is made when first asked for.
 */
export function describeApi(server: Server): void {
  SwaggerModule.setup('docs', server, () => documentOf(server), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'payapay API',
    swaggerOptions: { validatorUrl: null },
  });
  let topics: object | undefined;
  server
    .getHttpAdapter()
    .getInstance()
    .get('/asyncapi.json', (_request, reply) => reply.send((topics ??= asyncApiDocument())));
}
