import type { Command } from 'commander';

/** A flag or an argument. */
interface Input {
  required: boolean;
  takes: 'nothing' | 'a value' | 'a value or none' | 'values';
  choices?: string[];
  default?: unknown;
  variable?: string;
}

interface Usage {
  arguments: Input[];
  flags: Record<string, Input>;
}

/** By each command's words, as in `payapay audit verify`. */
export type CommandLine = Record<string, Usage>;

function usageOf({ registeredArguments, options }: Command): Usage {
  const flags = options.flatMap((option) => {
    const { long, short, mandatory, variadic, required, optional } = option;
    const input: Input = {
      required: mandatory,
      takes: variadic ? 'values' : required ? 'a value' : optional ? 'a value or none' : 'nothing',
      choices: option.argChoices,
      default: option.defaultValue,
      variable: option.envVar,
    };
    return [long, short].flatMap((name) => (name ? [[name, input] as const] : []));
  });
  return {
    arguments: registeredArguments.map((argument) => ({
      required: argument.required,
      takes: argument.variadic ? 'values' : 'a value',
      choices: argument.argChoices,
      default: argument.defaultValue as unknown,
    })),
    flags: Object.fromEntries(flags),
  };
}

/** A command that is renamed lives on if its old name stays as an alias. */
export function commandLineOf(command: Command, before = ''): CommandLine {
  const line: CommandLine = {};
  for (const name of [command.name(), ...command.aliases()]) {
    line[before + name] = usageOf(command);
    for (const inner of command.commands) Object.assign(line, commandLineOf(inner, `${before}${name} `));
  }
  return line;
}

function* inputBreaks(place: string, was: Input | undefined, is: Input | undefined): Generator<string> {
  if (is?.required && !was?.required) yield `${place} is now required`;
  if (!was) return;
  if (!is) {
    yield `${place} is gone`;
    return;
  }
  if (is.takes !== was.takes) yield `${place} takes ${is.takes}, and took ${was.takes}`;
  if (is.choices && !was.choices) yield `${place} now takes only ${is.choices.join(', ')}`;
  for (const choice of was.choices ?? [])
    if (is.choices?.includes(choice) === false) yield `${place} has lost ${choice}`;
  if (was.default !== undefined && JSON.stringify(is.default) !== JSON.stringify(was.default)) {
    yield `${place} no longer defaults to ${JSON.stringify(was.default)}`;
  }
  if (was.variable && is.variable !== was.variable) yield `${place} no longer reads ${was.variable}`;
}

function* usageBreaks(command: string, was: Usage, is: Usage): Generator<string> {
  for (let index = 0; index < Math.max(was.arguments.length, is.arguments.length); index++) {
    yield* inputBreaks(`${command}: argument ${index + 1}`, was.arguments[index], is.arguments[index]);
  }
  for (const flag of Object.keys({ ...was.flags, ...is.flags })) {
    yield* inputBreaks(`${command}: ${flag}`, was.flags[flag], is.flags[flag]);
  }
}

/** What would stop a script that was written for the released command line. */
export const commandLineBreaks = (released: CommandLine, today: CommandLine): string[] =>
  Object.entries(released).flatMap(([command, was]) => {
    const is = today[command];
    return is ? [...usageBreaks(command, was, is)] : [`${command} is gone`];
  });
