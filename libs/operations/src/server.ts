import { Server as TlsServer } from 'node:tls';
import type { DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { SECOND } from '@payapay/kernel';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { BODY_LIMIT } from './body';
import { Metrics } from './metrics';
import { Problem } from './problem';
import { sendProblem } from './problem.filter';

export type Server = NestFastifyApplication;

/** Both in PEM. */
export interface Certificate {
  cert: Buffer;
  key: Buffer;
}

/** The longest id, with each of its letters escaped as three bytes. */
const LONGEST_PARAMETER = 3000;
const TIME_TO_SEND = 30 * SECOND;
const TIME_TO_HANG_UP = 12 * SECOND;

const ALWAYS = { 'x-content-type-options': 'nosniff', 'referrer-policy': 'no-referrer' };

/**
 * A page may load only what this server gives. Swagger's page styles its elements inline. A reply with a policy of its
 * own says itself how long it may be kept.
 */
const READING_HEADERS = {
  'cache-control': 'no-store',
  ...ALWAYS,
  'content-security-policy':
    "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'; base-uri 'none'",
};

function keepBodiesAsBytes(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  for (const type of ['application/json', '*']) {
    fastify.addContentTypeParser(type, { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  }
}

/** A Nest application on Fastify, neither started nor listening. Its module imports `OperationsModule`. */
export async function createServer(module: DynamicModule, https?: Certificate): Promise<Server> {
  const adapter = new FastifyAdapter({
    ...(https && { https }),
    bodyLimit: BODY_LIMIT,
    requestTimeout: TIME_TO_SEND,
    return503OnClosing: false,
    skipMiddie: true,
    routerOptions: { maxParamLength: LONGEST_PARAMETER, ignoreTrailingSlash: true },
    frameworkErrors: (_error: Error, _request: unknown, reply: unknown) =>
      sendProblem(reply as FastifyReply, new Problem('malformed', 'The path cannot be read as escaped UTF-8')),
  });
  const options = { logger: false, abortOnError: false, bodyParser: false } as const;
  const server = await NestFactory.create<Server>(module, adapter, options);
  const [fastify, metrics] = [adapter.getInstance<FastifyInstance>(), server.get(Metrics)];
  keepBodiesAsBytes(fastify);
  fastify.addHook('onSend', ({ method }, reply, _payload, done) => {
    if (method !== 'POST') void reply.headers(reply.hasHeader('content-security-policy') ? ALWAYS : READING_HEADERS);
    metrics.countResponse(reply.statusCode);
    done();
  });
  return server;
}

/** Gives the address on which it listens; port 0 takes any that is free. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  await server.listen(port, host);
  const http = server.getHttpServer();
  const address = http.address();
  const taken = typeof address === 'object' && address ? address.port : port;
  return `${http instanceof TlsServer ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${taken}`;
}

/** Finishes what was taken, answers it, and hangs up on each connection once it is idle. */
export async function closeServer(server: Server): Promise<void> {
  const http = server.getHttpServer();
  const sweep = setInterval(() => http.closeIdleConnections(), 100);
  const deadline = setTimeout(() => http.closeAllConnections(), TIME_TO_HANG_UP);
  try {
    await server.close();
  } finally {
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}
