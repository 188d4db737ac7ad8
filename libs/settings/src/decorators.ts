import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { applyDecorators } from '@nestjs/common';
import { Expose, Transform } from 'class-transformer';
import {
  IsBoolean,
  IsDefined,
  IsIn,
  IsInstance,
  IsString,
  Matches,
  Max,
  Min,
  ValidateBy,
  ValidateIf,
} from 'class-validator';

const VARIABLES = Symbol('variables');
const SHORTEST_SECRET = 16;

/** Stands in a message for the text that was given. */
export const GIVEN = '<given>';

/** For each property of a class of settings, its variable's name without `PAYAPAY_`. */
export const variablesOf = (prototype: object): Record<string, string> =>
  (Reflect.getMetadata(VARIABLES, prototype) as Record<string, string> | undefined) ?? {};

/** `PORT` is the flag `--port` if that is given, or else `PAYAPAY_PORT`. */
export const Variable =
  (name: string): PropertyDecorator =>
  (prototype, property) => {
    Reflect.defineMetadata(VARIABLES, { ...variablesOf(prototype), [property]: name }, prototype);
    Expose({ name })(prototype, property);
  };

// Each message below reads on from the name of the flag or the variable.

export const mustBe = (form: string): { message: string } => ({ message: `must be ${form}, not ${GIVEN}` });

const ReadBy = (read: (text: string) => unknown): PropertyDecorator => Transform(({ value }) => read(value as string));

/** A check of a setting that is given, which may look at the others of its class. It says what is wrong, if anything. */
export function Check<Settings>(name: string, faultIn: (settings: Settings) => string | undefined): PropertyDecorator {
  return ValidateBy({
    name,
    validator: {
      validate: (_value, on) => faultIn(on?.object as Settings) === undefined,
      defaultMessage: (on) => faultIn(on?.object as Settings) ?? '',
    },
  });
}

/** Must be given: always, or only `when` the other settings of its class ask for it. */
export const Needed = <Settings>(
  message: string,
  when: (settings: Settings) => unknown = () => true,
): PropertyDecorator =>
  applyDecorators(
    ValidateIf((settings: Settings, value) => value !== undefined || Boolean(when(settings))),
    IsDefined({ message }),
  );

/** Must be given if and only if another property of its class is. */
export const NeededWith = <Settings>(other: keyof Settings, variable: string): PropertyDecorator => {
  const message = `and PAYAPAY_${variable} are needed together`;
  return applyDecorators(
    Needed<Settings>(message, (settings) => !(settings[other] instanceof Error) && settings[other]),
    Check<Settings>('together', (settings) => (settings[other] ? undefined : message)),
  );
};

/** Only digits: `1e3` and `0x50` are refused. Both bounds count. */
export function Whole(least: number, most: number): PropertyDecorator {
  const options = mustBe(`a whole number from ${least} to ${most}`);
  return applyDecorators(
    ReadBy((text) => (/^\d+$/.test(text) ? Number(text) : text)),
    Min(least, options),
    Max(most, options),
  );
}

export const OneOf = (values: readonly string[]): PropertyDecorator =>
  IsIn(values, mustBe(`one of ${values.join(', ')}`));

export const TrueOrFalse = (): PropertyDecorator =>
  applyDecorators(
    ReadBy((text) => (text === 'true' || text === 'false' ? text === 'true' : text)),
    IsBoolean(mustBe('one of true, false')),
  );

/** Its value is never shown. */
export const Secret = (): PropertyDecorator =>
  Matches(new RegExp(`^[\\x21-\\x7e]{${SHORTEST_SECRET},}$`), {
    message: `must have at least ${SHORTEST_SECRET} ASCII characters and no space; try: openssl rand -hex 24`,
  });

function contentsOf(path: string): unknown {
  try {
    return readFileSync(path);
  } catch (error) {
    return error;
  }
}

/** The variable names a file, and the property holds its bytes. */
export const FileContents = (): PropertyDecorator =>
  applyDecorators(
    ReadBy(contentsOf),
    IsInstance(Buffer, { message: ({ value }) => `names a file that cannot be read: ${(value as Error).message}` }),
  );

/** `http://HOST:PORT`, perhaps with the path that a proxy adds, and without a last slash. `null` if it is not that. */
function httpAddress(text: string): string | null {
  if (!URL.canParse(text)) return null;
  const { protocol, origin, pathname, username, password, search } = new URL(text);
  const usable = /^https?:$/.test(protocol) && !username && !password && !search;
  return usable ? origin + pathname.replace(/\/+$/, '') : null;
}

const itemsIn = (text: string): string[] => text.split(',').map((item) => item.trim());
const mustEachBe = (form: string): object => ({ ...mustBe(`${form}, or several with commas between`), each: true });

export const HttpAddress = (): PropertyDecorator =>
  applyDecorators(ReadBy(httpAddress), IsString(mustBe('http://HOST:PORT')));

export const HttpAddresses = (): PropertyDecorator =>
  applyDecorators(
    ReadBy((text) => itemsIn(text).map(httpAddress)),
    IsString(mustEachBe('http://HOST:PORT')),
  );

export const HostsAndPorts = (): PropertyDecorator =>
  applyDecorators(ReadBy(itemsIn), Matches(/^[^\s/]+:\d{1,5}$/, mustEachBe('HOST:PORT')));

export const MarketName = (): PropertyDecorator =>
  Matches(/^[A-Za-z0-9-]{1,64}$/, mustBe('up to 64 Latin letters, digits and hyphens'));
