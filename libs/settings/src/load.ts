import type { Type } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { NestFactory } from '@nestjs/core';
import { UsageError } from '@payapay/cli';
import { quoted } from '@payapay/kernel';
import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { GIVEN, variablesOf } from './decorators';

export type Flags = Record<string, unknown>;

function flagFor(name: string, flags: Flags): string | undefined {
  const flag = flags[name.toLowerCase()];
  return typeof flag === 'string' || flag === true ? `${flag}` : undefined;
}

/** Names the flag if that was given, and else the variable. */
export const wrongSetting = (name: string, flags: Flags, problem: string): UsageError =>
  new UsageError(`${flagFor(name, flags) === undefined ? `PAYAPAY_${name}` : `--${name.toLowerCase()}`} ${problem}`);

/** A flag beats its variable, and an empty variable is unset. */
function textOf(name: string, flags: Flags, environment: NodeJS.ProcessEnv): string | undefined {
  const flag = flagFor(name, flags);
  if (flag?.trim() === '') throw wrongSetting(name, flags, 'must not be empty');
  return flag ?? (environment[`PAYAPAY_${name}`]?.trim() || undefined);
}

/** An address may hold a password. */
const withoutCredentials = (text = ''): string => quoted(text.replace(/\/\/.*@/, '//…@'));

/** Fills a class of settings from these flags and variables. The first that is wrong is a `UsageError`. */
export function readSettings<Settings extends object>(
  type: Type<Settings>,
  flags: Flags,
  environment: NodeJS.ProcessEnv,
): Settings {
  const variables = Object.entries(variablesOf(type.prototype as object));
  const given = Object.fromEntries(variables.map(([, name]) => [name, textOf(name, flags, environment)]));
  const settings = plainToInstance(type, given, { excludeExtraneousValues: true, exposeDefaultValues: true });
  const errors = validateSync(settings, { skipUndefinedProperties: true, forbidUnknownValues: false });
  for (const [property, name] of variables) {
    const [message] = Object.values(errors.find((error) => error.property === property)?.constraints ?? {});
    if (message)
      throw wrongSetting(
        name,
        flags,
        message.replace(GIVEN, () => withoutCredentials(given[name])),
      );
  }
  return settings;
}

/**
 * The same from this process's environment, and never from a `.env` file. It takes an application context of its own,
 * since the settings say which modules the real application has.
 */
export async function loadSettings<Settings extends object>(
  type: Type<Settings>,
  flags: Flags = {},
): Promise<Settings> {
  const module = await ConfigModule.forRoot({
    ignoreEnvFile: true,
    validate: (environment) => ({ settings: readSettings(type, flags, environment) }),
  });
  const context = await NestFactory.createApplicationContext(module, { logger: false });
  return context.get(ConfigService).getOrThrow<Settings>('settings');
}
