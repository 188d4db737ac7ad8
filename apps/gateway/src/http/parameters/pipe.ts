import { type ArgumentMetadata, Query, type Type, ValidationPipe } from '@nestjs/common';
import { shortened, Unreadable } from '@payapay/kernel';
import { Problem } from '@payapay/operations';
import { getMetadataStorage, type ValidationError } from 'class-validator';

const malformed = (name: string, why: string): Problem => new Problem('malformed', `${name} ${why}`, name);

class InvalidParameters extends Error {
  constructor(readonly errors: ValidationError[]) {
    super('Some parameters are not valid');
  }
}

/** A class's own parameters in their order, and then those that it inherits. */
function namesIn(parameters: Type): string[] {
  const rules = getMetadataStorage().getTargetValidationMetadatas(parameters, '', true, false);
  return [...new Set(rules.map(({ propertyName }) => propertyName))];
}

/** Names the first parameter of the query string that is unknown or unreadable, or else the first that is missing. */
function firstProblem(given: string[], names: string[], errors: ValidationError[]): Problem | undefined {
  for (const name of given) {
    if (!names.includes(name)) {
      return malformed(shortened(name), `is not a parameter of this route, which takes ${names.join(', ') || 'none'}`);
    }
    const fault: unknown = errors.find(({ property }) => property === name)?.value;
    if (fault instanceof Unreadable) return malformed(name, fault.message);
  }
  return errors[0] && malformed(errors[0].property, 'is missing');
}

/**
 * An unknown parameter is refused, or `?dryrun=true` would place an order. The pipe's own whitelist cannot do that,
 * since it passes over names such as `constructor`.
 */
class ParametersPipe extends ValidationPipe {
  constructor() {
    super({
      transform: true,
      transformOptions: { exposeUnsetFields: false },
      exceptionFactory: (errors) => new InvalidParameters(errors),
    });
  }

  override async transform(query: object, metadata: ArgumentMetadata): Promise<unknown> {
    const names = namesIn(metadata.metatype ?? Object);
    const known = Object.fromEntries(Object.entries(query).filter(([name]) => names.includes(name)));
    const read: unknown = await super.transform(known, metadata).catch((error: unknown) => {
      if (error instanceof InvalidParameters) return error;
      throw error;
    });
    const problem = firstProblem(Object.keys(query), names, read instanceof InvalidParameters ? read.errors : []);
    if (problem) throw problem;
    return read;
  }
}

const PIPE = new ParametersPipe();

/** The query string, read into the decorated class that is the argument's type. */
export const Asked = (): ParameterDecorator => Query(PIPE);

/** The same, for a route that chooses when to read it. */
export const readParameters = <Parameters>(metatype: Type<Parameters>, query: unknown): Promise<Parameters> =>
  PIPE.transform(query as object, { type: 'query', metatype }) as Promise<Parameters>;
