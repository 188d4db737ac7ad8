import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { commandSchemas, whatIfSchema } from '@payapay/input';
import { COMMAND_TYPES, REFUSAL_REASONS } from '@payapay/messages';
import { PROBLEMS, type Server } from '@payapay/operations';
import type { JsonSchema } from '@payapay/schema';
import { schemaNamed } from './endpoint';

const text = (description?: string): JsonSchema => ({ type: 'string', description });
const digits: JsonSchema = { type: 'string', pattern: '^[0-9]+$' };

const REPLY: JsonSchema = {
  type: 'object',
  required: ['accepted'],
  properties: {
    accepted: { type: 'boolean' },
    entry: { type: 'integer', description: 'The log entry that holds the command.' },
    at: text("The command's stamp, in Tehran time."),
    reason: { type: 'string', enum: [...REFUSAL_REASONS] },
    rule: text('The rule that refuses.'),
    message: text('Why it is refused, with the figures.'),
    messageFa: text('The same in Persian.'),
    order: text(),
    status: { type: 'string', enum: ['open', 'filled', 'cancelled', 'expired'] },
    filled: digits,
    fills: { type: 'array', items: { type: 'object', properties: { trade: text(), price: digits, quantity: digits } } },
    symbols: { type: 'array', items: text(), description: 'The contracts that the command listed.' },
    action: { type: 'integer', description: 'The number of the corporate action that it announced.' },
    moved: { type: 'array', items: { type: 'object' }, description: 'The dates that it moved.' },
    movedBesides: { type: 'integer', description: 'How many more a long list leaves out.' },
    cancelled: { type: 'integer', description: 'How many orders a CancelOrders ended.' },
    pending: { type: 'boolean', description: 'It has done nothing yet, and waits for a second key.' },
    approval: { type: 'integer', description: 'The number that Approve or Reject must give.' },
    dryRun: { type: 'boolean' },
  },
};

const PROBLEM: JsonSchema = {
  type: 'object',
  description: 'RFC 9457.',
  required: ['type', 'title', 'status', 'detail'],
  properties: {
    type: { type: 'string', enum: Object.keys(PROBLEMS).map((kind) => `urn:payapay:problem:${kind}`) },
    title: text(),
    status: { type: 'integer' },
    detail: text(),
    field: text('The field, parameter or header that is wrong.'),
  },
};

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
  const schemas = {
    ...document.components?.schemas,
    Command,
    Reply: REPLY,
    WhatIf: whatIfSchema,
    Problem: PROBLEM,
    ...commandSchemas(),
  };
  return { ...document, components: { ...document.components, schemas } };
}

/** `/openapi.json`, and a page at `/docs` that loads nothing from another host. The document is made when first asked for. */
export function describeApi(server: Server): void {
  SwaggerModule.setup('docs', server, () => documentOf(server), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'payapay API',
    swaggerOptions: { validatorUrl: null },
  });
}
