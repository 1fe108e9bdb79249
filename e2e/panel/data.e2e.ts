import { expect } from '@playwright/test';
import { test } from './panel-test';

test('rows follow the app, and an edit reaches it', async ({ ui }) => {
  await ui.open('Data');
  await ui.send('POST', '/api/orders', { body: { customer: 'Grace' } });
  await ui.openRow('Grace');
  await ui.button('Edit').click();
  await ui.panel.getByLabel('JSON').fill('{ "id": 4, "customer": "Hopper" }');
  await ui.press('Control+Enter');
  await expect(ui.rows.last()).toContainText('Hopper');
  expect((await ui.send('GET', '/api/orders/4')).body).toEqual({ id: 4, customer: 'Hopper' });

  await ui.button('Reset').click();
  await expect(ui.rows).toHaveCount(3);
  await ui.button('Undo').click();
  await expect(ui.rows.last()).toContainText('Hopper');
  await ui.press('ArrowRight');
  await expect(ui.panel.getByLabel('Collection')).toHaveValue('tags');
});

test('a bad edit says why, and loses neither the text nor the rows', async ({ ui }) => {
  await ui.open('Data');
  await ui.button('Edit all').click();
  const field = ui.panel.getByLabel('JSON');
  for (const [text, reason] of [
    ['[{', 'not valid JSON'],
    ['[{ "id": 1 }, { "id": 1 }]', '"id"'],
  ]) {
    await field.fill(text);
    await ui.button('Save').click();
    await expect(ui.panel.getByRole('alert')).toContainText(reason);
  }
  await ui.button('Close the panel').click();
  await ui.launcher.click();
  await expect(field).toHaveValue('[{ "id": 1 }, { "id": 1 }]');
  expect((await ui.send('GET', '/api/orders')).body).toHaveLength(3);
});

test('rows and snapshots are downloaded and loaded again', async ({ ui }) => {
  const load = (buffer: Buffer) =>
    ui.panel
      .locator('[type=file]')
      .setInputFiles({ name: 'saved.json', mimeType: 'application/json', buffer });
  await ui.open('Data');
  const rows = await ui.downloaded(() => ui.press('e'));
  await ui.send('DELETE', '/api/orders/1');
  const snapshot = await ui.downloaded(() => ui.button('Save snapshot').click());

  await load(rows);
  await expect(ui.rows).toHaveCount(3);
  await load(snapshot);
  await expect(ui.rows).toHaveCount(2);
  await load(Buffer.from('{ "version": 2 }'));
  await expect(ui.notice).toContainText('The version of the snapshot');
  await expect(ui.rows).toHaveCount(2);
});

test('a key leads to its row, from the table and from the detail', async ({ ui }) => {
  await ui.open('Data', '?related');
  const picker = ui.panel.getByLabel('Collection');
  await picker.selectOption('notes');
  await ui.button('9').click();
  await expect(ui.notice).toContainText('members has no row 9');
  await ui.button('2').click();
  await expect(picker).toHaveValue('members');
  await expect(ui.panel.getByRole('heading', { name: 'id: 2' })).toBeVisible();

  await picker.selectOption('notes');
  await ui.openRow('Milk');
  await ui.button('members 1').click();
  await expect(ui.panel.getByRole('heading', { name: 'id: 1' })).toBeVisible();
});
