// The commands, and the one place where an error becomes a message and an exit status.
import { workerData } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { GradusError } from '../model/errors.ts';
import { applyCommand } from './commands/apply.ts';
import { associationsCommand } from './commands/associations.ts';
import { baseCommand } from './commands/base.ts';
import { checkCommand } from './commands/check.ts';
import { conceptsCommand } from './commands/concepts.ts';
import { convertCommand } from './commands/convert.ts';
import { dependenciesCommand } from './commands/dependencies.ts';
import { entailsCommand } from './commands/entails.ts';
import { experimentCommand } from './commands/experiment.ts';
import { explainCommand } from './commands/explain.ts';
import { markCommand } from './commands/mark.ts';
import { reduceCommand } from './commands/reduce.ts';
import { serveCommand } from './commands/serve.ts';
import { systemsCommand } from './commands/systems.ts';
import { messageOf } from './faults.ts';
import { examples } from './help.ts';
import { print } from './io/output.ts';
import { tell } from './io/terminal.ts';
import { Status } from './status.ts';

const COMMANDS = [
  baseCommand,
  reduceCommand,
  entailsCommand,
  checkCommand,
  markCommand,
  systemsCommand,
  conceptsCommand,
  explainCommand,
  applyCommand,
  associationsCommand,
  dependenciesCommand,
  convertCommand,
  experimentCommand,
  serveCommand,
];

const STATUSES = `
Exit status: 0 done; 1 the rules are not a non-redundant base (check);
2 bad input; 3 a limit or Ctrl-C cut the work short.`;

const width = (): number => Math.min(workerData.columns || 100, 100);

const program = new Command('gradus')
  .description('Finds the if-then rules in a table of degrees.')
  .version(version)
  .addHelpText('after', examples('base table.csv --logic godel', 'serve', 'base --help'))
  .addHelpText('after', STATUSES)
  .exitOverride()
  .configureOutput({
    writeOut: (text) => print([text]),
    writeErr: (text) => text.replace(/\n$/, '').split('\n').forEach(tell),
    outputError: (text, write) => write(text.replace(/^error:/, 'gradus:')),
    getOutHelpWidth: width,
    getErrHelpWidth: width,
  });

for (const command of COMMANDS) {
  command.copyInheritedSettings(program).showHelpAfterError(`See: gradus ${command.name()} --help`);
  program.addCommand(command);
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? Status.done : Status.badInput;
  } else if (error instanceof GradusError) {
    tell(`gradus: ${messageOf(error)}`);
    process.exitCode = error.code === 'stopped' ? Status.cutShort : Status.badInput;
  } else throw error;
}
