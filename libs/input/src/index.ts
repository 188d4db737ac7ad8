export { commandSchemas, fieldsOf, readCommand, type TimedCommand } from './read-command';
export { parseJson } from './json';
export { BadScenario, checkScenario, readScenario, type ScenarioLine, type ScenarioOutline } from './scenario';
export { whyUnopened } from './text-file';
