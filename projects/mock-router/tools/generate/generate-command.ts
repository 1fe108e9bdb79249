import { type Command, Option } from 'commander';
import { ProblemsError } from '../io/problem';
import { wholeNumber } from '../io/whole-number';
import { MOST_ROWS } from '../openapi/corrections/read-corrections';
import { generate, type Job } from './generate';
import { report } from './report';
import { watch } from './watch';

interface Flags extends Omit<Job, 'source'> {
  readonly watch?: boolean;
  readonly check?: boolean;
}

export function addGenerateCommand(program: Command): void {
  program
    .command('generate')
    .description(
      'turn an OpenAPI document, a mock folder, a JSON config or a db.json into a module of routes',
    )
    .argument('<source>', 'the OpenAPI document, the mock folder, the JSON config or the db.json')
    .requiredOption('-o, --out <file.ts>', 'the module to write')
    .option('-w, --watch', 'keep running, and generate again after each change')
    .addOption(
      new Option('--check', 'write nothing, and fail if the module is out of date').conflicts(
        'watch',
      ),
    )
    .optionsGroup('For an OpenAPI document:')
    .option('--prefix <prefix>', "the app's prefix, which the routes then leave out")
    .option(
      '--rows <count>',
      'how many rows each resource starts with (default: 25)',
      wholeNumber(MOST_ROWS),
    )
    .option(
      '--seed <number>',
      'another seed gives other data (default: 1)',
      wholeNumber(Number.MAX_SAFE_INTEGER),
    )
    .option('--lenient', 'warn of a request that breaks the document, and answer it all the same')
    .option('--allow-outside-refs', "let a $ref name a file outside the document's folder")
    .addHelpText(
      'after',
      '\nExamples:\n  mock-router generate openapi.yaml --out src/mocks/api.generated.ts --prefix api' +
        '\n  mock-router generate mocks --out src/mocks/mocks.generated.ts',
    )
    .action((source: string, flags: Flags) => {
      const job = { ...flags, source };
      if (flags.watch) {
        watch(job, console);
        return;
      }
      const outcome = generate(job, flags);
      report(job, outcome, console);
      if (outcome.problems.length) throw new ProblemsError(outcome.problems);
    });
}
