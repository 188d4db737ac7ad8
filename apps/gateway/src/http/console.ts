import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { ROOT } from '@payapay/cli';
import type { Server } from '@payapay/operations';
import type { FastifyReply } from 'fastify';

const FILES = join(ROOT, 'dist', 'apps', 'console', 'public');
const PATH = '/console/';

/** Only this server's own files and API, and nothing inline. */
const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'font', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

/** A file under assets/ has its content's hash in its name. */
const isLasting = (file: string): boolean => file.startsWith(join(FILES, 'assets'));

/** The console's files need no key: they hold nothing of the market. */
export function addConsole(server: Server): void {
  const fastify = server.getHttpAdapter().getInstance();
  void fastify.register(fastifyStatic, {
    root: FILES,
    prefix: PATH,
    wildcard: false,
    decorateReply: false,
    cacheControl: false,
    setHeaders: (reply: FastifyReply, file: string) =>
      void reply.headers({
        'content-security-policy': POLICY,
        'cache-control': isLasting(file) ? 'max-age=31536000, immutable' : 'no-cache',
      }),
  });
  fastify.get('/', (_request, reply) => reply.redirect(PATH));
}

/** The browser keeps a fragment to itself, so the key reaches no proxy's log. */
export const signedInLink = (address: string, key: string): string => `${address}${PATH}#key=${key}`;
