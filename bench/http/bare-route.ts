// A Nest application on Fastify with one route that parses its JSON and does nothing.
import { Body, Controller, HttpCode, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';

@Controller('v1')
class BareController {
  @Post('commands')
  @HttpCode(200)
  send(@Body() { order }: { order: string }): object {
    return { accepted: true, order };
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
