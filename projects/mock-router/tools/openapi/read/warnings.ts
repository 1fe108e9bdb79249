import { type ConfigProblem, fault } from '../../../files/src/config/rule';
import type { Problem } from '../../io/problem';
import type { Part, SourceFile } from './part';

/** The faults of a document that cost a part of it, and not the run. */
export class Warnings {
  /** By file and message, since many operations may lead to one fault. */
  private readonly found = new Map<SourceFile, Map<string, ConfigProblem>>();

  /** @param predicate Goes on from the name of the place. */
  add(part: Part, predicate: string, isKey = false): void {
    const problem = { ...fault(part.place, predicate), isKey };
    const ofFile = this.found.get(part.file) ?? new Map();
    this.found.set(part.file, ofFile.set(problem.message, problem));
  }

  list(): Problem[] {
    return [...this.found].flatMap(([file, found]) => file.parsed.locate([...found.values()]));
  }
}
