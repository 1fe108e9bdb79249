import { posix } from 'node:path';
import type { App } from './find-app';
import { mockFiles } from './mock-files';
import type { FileReplacement, Target, TargetOptions } from './workspace-file';

/** A target of the app, run with some of its configurations. */
export class Build {
  private readonly definition: Target | undefined;
  readonly configurations: readonly string[];

  /** @param list As `--configuration` takes it. Without one, the target's default counts. */
  constructor(
    private readonly app: App,
    readonly target: string,
    list?: string,
  ) {
    this.definition = app.targets[target];
    const names = list || (this.definition?.defaultConfiguration ?? '');
    this.configurations = names.split(',').flatMap((name) => name.trim() || []);
  }

  /** The build that is deployed. */
  static release(app: App, target = 'build'): Build {
    const hasProduction = app.targets[target]?.configurations?.['production'];
    return new Build(app, target, hasProduction ? 'production' : undefined);
  }

  /** The build behind `ng serve`, if that names one of this app. */
  static served(app: App, list?: string): Build | undefined {
    const serve = new Build(app, 'serve', list);
    const specifier = serve.options.buildTarget ?? serve.options.browserTarget;
    if (!serve.exists || !specifier) return undefined;
    const parts = specifier.split(':');
    // Nx lets the project be left out, and the Angular CLI lets it be empty.
    if (app.isNx && parts[0] !== app.name && app.targets[parts[0]]) parts.unshift('');
    const [project, target, configurations] = parts;
    const build = new Build(app, target || 'build', configurations);
    return (!project || project === app.name) && build.exists ? build : undefined;
  }

  get exists(): boolean {
    return !!this.definition && this.configurations.every((name) => this.has(name));
  }

  /** What the configurations set. Each option replaces the one before it whole, lists too. */
  get overrides(): TargetOptions {
    const all = this.configurations.map((name) => this.definition?.configurations?.[name]);
    return Object.assign({}, ...all);
  }

  get options(): TargetOptions {
    return { ...this.definition?.options, ...this.overrides };
  }

  /** The file replacements, without the one that brings the mocks in. */
  get otherReplacements(): FileReplacement[] {
    const { empty } = mockFiles(this.app);
    const all = this.options.fileReplacements ?? [];
    return all.filter(({ replace = '' }) => posix.normalize(replace) !== empty);
  }

  get replacementsWithMocks(): FileReplacement[] {
    const { empty, enabled } = mockFiles(this.app);
    return [...this.otherReplacements, { replace: empty, with: enabled }];
  }

  get hasMocks(): boolean {
    return this.otherReplacements.length < (this.options.fileReplacements?.length ?? 0);
  }

  /** As a `buildTarget` names it. */
  get specifier(): string {
    const list = this.configurations.join(',');
    return `${this.app.name}:${this.target}${list && `:${list}`}`;
  }

  has(configuration: string): boolean {
    return !!this.definition?.configurations?.[configuration];
  }

  /** This build with one more configuration. Nx takes only one, and drops a list with no word. */
  plus(name: string): Build {
    const names = this.app.isNx ? [name] : [...this.configurations, name];
    return new Build(this.app, this.target, names.join(','));
  }

  /** What the configuration of `plus()` must hold to change only these options. */
  changing(options: TargetOptions): TargetOptions {
    return this.app.isNx ? { ...this.overrides, ...options } : options;
  }
}
