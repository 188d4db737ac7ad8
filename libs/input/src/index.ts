export { commandSchemas, COMMAND_TYPES, fieldsOf, readCommand, type TimedCommand } from './read-command';
export type { Field, FieldKind, JsonSchema } from './field';
export { parseJson, WrittenNumber } from './json';
export { LIMITS } from './limits';
export { Malformed } from './malformed';
export { BadScenario, checkScenario, readScenario, type ScenarioLine, type ScenarioOutline } from './scenario';
export { whyUnopened } from './text-file';
export { readWhatIf, whatIfSchema } from './what-if';
