import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileError, formatProblem, ProblemsError } from '../../io/problem';
import type { ParsedFile } from './parse-yaml';
import { Part } from './part';
import { readSource } from './read-source';

/** A `$ref` cannot be followed. The message goes on from "and". */
export class Unreachable extends Error {}

/** The files of one document, each read once. */
export class DocumentFiles {
  readonly root: Part;
  private readonly opened = new Map<string, Part | Unreachable>();

  constructor(
    file: string,
    parsed: ParsedFile,
    private readonly allowOutside: boolean,
  ) {
    this.root = new Part(parsed.value, { path: realpathSync(file), parsed });
    this.opened.set(resolve(file), this.root).set(this.root.file.path, this.root);
  }

  get paths(): string[] {
    return [...this.opened.keys()];
  }

  /** The top of the file that `address` names, as seen from a part. Throws an `Unreachable`. */
  open(address: string, from: Part): Part {
    if (/^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i.test(address)) {
      throw new Unreachable('nothing is read over the network. Save it beside the document.');
    }
    const path = resolve(dirname(from.file.path), address.replaceAll('\\', '/'));
    this.checkInside(path);
    const found = this.opened.get(path) ?? this.read(path);
    this.opened.set(path, found);
    if (found instanceof Unreachable) throw found;
    return found;
  }

  private read(path: string): Part | Unreachable {
    try {
      // A link may lead out of the folder too.
      const real = realpathSync(path);
      this.checkInside(real);
      const known = this.opened.get(real);
      if (known) return known;
      const parsed = readSource(real);
      const top = new Part(parsed.value, { path: real, parsed });
      this.opened.set(real, top);
      return top;
    } catch (error) {
      if (error instanceof Unreachable) return error;
      const { problems } = error instanceof ProblemsError ? error : fileError(path, error);
      const cause = formatProblem(problems[0]).replace('[mock-router] ', '');
      return new Unreachable(`that file cannot be read. ${cause}`);
    }
  }

  private checkInside(path: string): void {
    const way = relative(dirname(this.root.file.path), path);
    if (this.allowOutside || (way.split(sep)[0] !== '..' && !isAbsolute(way))) return;
    throw new Unreachable(
      "that is outside the document's folder. Pass --allow-outside-refs to read it.",
    );
  }
}
