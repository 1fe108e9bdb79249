import { expect as baseExpect } from '@playwright/test';

export const expect = baseExpect.configure({ timeout: 60_000 });

/** Opens a page, hands it to `use`, and fails if its console shows an error or a warning. */
export async function withPage(browser, use) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(120_000);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()))
      problems.push(`${message.text()} (${message.location().url})`);
  });
  // An aborted request shows on the console, and so fails the check.
  await page.route(
    ({ hostname }) => !['localhost', '127.0.0.1'].includes(hostname),
    (route) => route.abort(),
  );
  try {
    await use(page);
    expect(problems).toEqual([]);
  } catch (error) {
    throw new Error(`${error.message}\nThe console: ${problems.join('\n')}`, { cause: error });
  } finally {
    await page.close();
  }
}

/** Has the probe send `line`, such as 'GET /api/code', and waits until it shows `body`. */
export async function expectAnswer(page, line, body) {
  const answer = page.locator('#answer');
  // By its number, the answer to an earlier request cannot pass for this one's.
  const number = Number(await answer.getAttribute('data-number')) + 1;
  await page.getByLabel('Request', { exact: true }).fill(line);
  await page.keyboard.press('Enter');
  await expect(answer).toHaveAttribute('data-number', String(number));
  await expect(answer).toHaveText(`${line}: ${JSON.stringify(body)}`);
}

/** Returns a function that tells whether any script that the page has loaded so far matches. */
export function watchScripts(page) {
  const texts = [];
  page.on('response', (response) => {
    // A navigation takes the body of an unread script with it.
    if (response.request().resourceType() === 'script') texts.push(response.text().catch(() => ''));
  });
  return async (pattern) => (await Promise.all(texts)).some((text) => pattern.test(text));
}
