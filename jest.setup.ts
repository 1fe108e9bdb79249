// Specs with `@jest-environment node` cover the command and server rendering, and need no TestBed.
if (typeof document !== 'undefined') {
  jest
    .requireActual<typeof import('jest-preset-angular/setup-env/zone')>(
      'jest-preset-angular/setup-env/zone',
    )
    .setupZoneTestEnv();
} else {
  // The tools share rules with the core, whose imports of Angular only the build shakes out.
  jest.requireActual('@angular/compiler');
}
