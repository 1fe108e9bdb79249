import { Command, CommanderError } from 'commander';
import { addGenerateCommand } from '../generate/generate-command';
import { addImportCommand } from '../import/import-command';
import { addInitCommand } from '../init/init-command';
import { ProblemsError } from '../io/problem';
import { addServeCommand, StartError } from './serve-command';

/** Each adds one command. Its action prints with `console`, and fails with a `ProblemsError`. */
const COMMANDS: ((program: Command) => void)[] = [
  addGenerateCommand,
  addImportCommand,
  addInitCommand,
  addServeCommand,
];

/** Runs `mock-router` with these arguments, and resolves with its exit code. */
export async function run(args: readonly string[], version: string): Promise<number> {
  const program = new Command('mock-router')
    .description('Makes mocks for ngx-mock-router from files, and serves them on a port.')
    .version(version, '-v, --version')
    .showHelpAfterError('Add --help for the usage.')
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);

  try {
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    if (!(error instanceof ProblemsError || error instanceof StartError)) throw error;
    console.error(error.message);
    return 1;
  }
}
