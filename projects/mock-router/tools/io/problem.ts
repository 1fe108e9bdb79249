import { isAbsolute, relative, sep } from 'node:path';

/** Something wrong with the input. `message` gives the cause and the remedy. */
export interface Problem {
  readonly file: string;
  /** Both count from 1. */
  readonly line?: number;
  readonly column?: number;
  readonly message: string;
}

/** Ends a command with every problem that it found, and no stack trace. */
export class ProblemsError extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(formatProblem).join('\n'));
  }
}

export function problemAt(file: string, text: string, offset: number, message: string): Problem {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { file, line: lines.length, column: lines[lines.length - 1].length + 1, message };
}

/** Runs one step, and adds its problems to the list, so that one run can report them all. */
export function collect<Result>(problems: Problem[], step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof ProblemsError)) throw error;
    for (const problem of error.problems) problems.push(problem);
    return undefined;
  }
}

/** `file:line:column: cause`, which editors and terminals turn into a link. */
export function formatProblem({ file, line, column, message }: Problem): string {
  const place = [displayPath(file), line, column].filter(Boolean).join(':');
  return `[mock-router] ${printable(`${place}: ${message}`)}`;
}

export function displayPath(file: string): string {
  const near = isAbsolute(file) ? relative('', file) || '.' : file;
  return (near.startsWith('..') ? file : near).replaceAll(sep, '/');
}

/** Keeps the control characters of a user's text from reaching the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^ -~\xa0-\uffff]/g,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

const CAUSES: Record<string, string> = {
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EEXIST: 'A file stands where a folder is needed.',
  ENOTDIR: 'A file stands where a folder is needed.',
  EISDIR: 'This is a folder, and a file is needed.',
  ELOOP: 'This link leads back to itself.',
  ENAMETOOLONG: 'The name is too long for the file system.',
  ENOENT: 'There is no such file or folder.',
  ENOSPC: 'The disk is full.',
};

/** An error of `node:fs`, in words. */
export function fileError(file: string, error: unknown): ProblemsError {
  if (error instanceof ProblemsError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new ProblemsError([{ file, message: CAUSES[code] ?? message }]);
}
