import { TestBed } from '@angular/core/testing';
import { getRoute, listenTo, setUp } from '../../../src/testing/set-up';
import { withDevtools } from '../public-api';

const routes = [getRoute('orders', () => [1], { variants: { empty: () => [] } })];
const launcher = () =>
  document.querySelector('mock-router-devtools')?.shadowRoot?.querySelector('button');
const settled = () => new Promise((resolve) => setTimeout(resolve));

beforeEach(() => sessionStorage.clear());

it('lists all that differs from the config, until a reset', async () => {
  const { router } = setUp({ routes, realityRatio: 0.5 }, withDevtools());
  expect(launcher()?.textContent).toBe('Mocks');
  router.scenario('empty');
  router.setRealityRatio(0);
  router.select('GET orders', '500');
  router.setDelay([1, 2], 'GET orders');
  router.setEnabled('GET orders', false);
  await settled();
  expect(launcher()?.textContent).toBe('Mocks · 3 changed');
  expect(launcher()?.title.split('\n').slice(1)).toEqual([
    'Scenario: empty',
    'Reality: 0%',
    'GET orders: 500, 1–2 ms, off',
  ]);
  router.reset();
  await settled();
  expect(launcher()?.textContent).toBe('Mocks');
});

it('owns up to a selection that waits for its route', async () => {
  const { router } = setUp({ routes }, withDevtools());
  const selections = { routes: { 'GET lazy': { variant: '500' } } };
  router.restore({ version: 1, selections }, { onUnknown: () => undefined });
  await settled();
  expect(launcher()?.title).toContain('No effect: There is no route "GET lazy" so far.');
  router.add(getRoute('lazy', () => 1));
  await settled();
  expect(launcher()?.title.split('\n').slice(1)).toEqual(['GET lazy: 500']);
});

it('leaves with its app', () => {
  const { router } = setUp({ routes }, withDevtools());
  expect(window.mockRouter).toBe(router);
  TestBed.resetTestingModule();
  expect([launcher(), window.mockRouter]).toEqual([undefined, undefined]);
});

it('refuses a "panel" that is no boolean', () => {
  expect(() => withDevtools({ panel: 'false' as never })).toThrow('Use true or false');
});

it('warns of an option that it does not know', () => {
  const warnings = listenTo('warn');
  withDevtools({ pannel: false } as never);
  expect(warnings()).toEqual([expect.stringContaining('"pannel" is unknown to withDevtools()')]);
});
