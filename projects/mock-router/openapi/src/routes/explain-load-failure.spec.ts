import { explainLoadFailure } from './explain-load-failure';

it("names the remedy where Jest cannot run a package's import()", () => {
  const error = { code: 'ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING_FLAG' };
  expect(() => explainLoadFailure(error)).toThrow('jest-preset-angular 15 or later');
});

it('leaves any other failure as it is', () => {
  const error = new TypeError('Failed to fetch dynamically imported module');
  expect(() => explainLoadFailure(error)).toThrow(error);
});
