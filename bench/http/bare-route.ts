// A Nest application on Fastify with one route that parses its JSON and does nothing. If it is given a file, it
// first writes each request there, and waits for the disk.
import { open } from 'node:fs/promises';
import { Body, Controller, HttpCode, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';

const journal = process.argv[2] === undefined ? undefined : open(process.argv[2], 'as');

@Controller('v1')
class BareController {
  @Post('commands')
  @HttpCode(200)
  send(@Body() body: { order: string }): object {
    const reply = { accepted: true, order: body.order };
    return journal?.then((file) => file.write(JSON.stringify(body))).then(() => reply) ?? reply;
  }
}

@Module({ controllers: [BareController] })
class BareModule {}

async function main(): Promise<void> {
  const server = await NestFactory.create<NestFastifyApplication>(BareModule, new FastifyAdapter(), { logger: false });
  await server.listen(0, '127.0.0.1');
  process.once('SIGTERM', () => process.exit());
  console.log(await server.getUrl());
}

void main();
