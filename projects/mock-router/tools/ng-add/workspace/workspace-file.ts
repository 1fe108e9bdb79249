import type { Tree } from '@angular-devkit/schematics';
import { applyEdits, type JSONPath, modify, parse } from 'jsonc-parser';
import type { Job } from '../../generate/generate';
import { editText } from './edit-text';

export interface FileReplacement {
  readonly replace?: string;
  readonly with?: string;
}

/** The options of the builders that matter here. */
export interface TargetOptions {
  readonly browser?: string;
  readonly main?: string;
  readonly buildTarget?: string;
  readonly browserTarget?: string;
  readonly proxyConfig?: string;
  readonly outputPath?: string | { readonly base: string };
  readonly fileReplacements?: readonly FileReplacement[];
  readonly polyfills?: string | readonly string[];
  readonly budgets?: readonly unknown[];
  readonly mocks?: readonly Job[];
}

export interface Target {
  readonly builder?: string;
  readonly options?: TargetOptions;
  readonly configurations?: Readonly<Record<string, TargetOptions | undefined>>;
  readonly defaultConfiguration?: string;
}

export type Targets = Readonly<Record<string, Target | undefined>>;

export interface Project {
  readonly projectType?: string;
  readonly root?: string;
  readonly sourceRoot?: string;
  readonly architect?: Targets;
  readonly targets?: Targets;
}

// Nx makes this file up from each project.json, and writes our changes back to those.
const PATH = 'angular.json';

export function readProjects(tree: Tree): Record<string, Project> {
  if (!tree.exists(PATH)) {
    throw new Error(`[mock-router] There is no ${PATH} here. Run ng add in an Angular workspace.`);
  }
  return parse(tree.readText(PATH))?.projects ?? {};
}

/** Sets one value of angular.json, and keeps the file's comments and indentation. */
export function setInWorkspace(tree: Tree, path: JSONPath, value: unknown): void {
  editText(tree, PATH, (text) => {
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
    return applyEdits(text, modify(text, path, value, { formattingOptions }));
  });
}
