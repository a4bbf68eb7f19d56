import { openPlayground, printing } from './block.ts';
import { expect } from './browser.ts';

export async function expectSearchFinds(page, query, lesson) {
  await page.locator('site-search button').first().click();
  await page.locator('site-search dialog input').fill(query);
  await expect(page.locator(`site-search dialog a[href*="/${lesson}/"]`).first()).toBeVisible();
  await page.keyboard.press('Escape');
}

/** Uses what needs more than a page: search, the compiler, and `go test` in the terminal. */
export async function tour(page) {
  const test = 'package main\nimport "testing"\nfunc TestTour(t *testing.T) {}\n';
  const files = `package main\n-- go.mod --\nmodule tour\n-- main_test.go --\n${test}`;
  const block = await openPlayground(page, files);
  await expectSearchFinds(page, 'unbuffered channel', 'channels/unbuffered');
  await block.type(printing('an edit'));
  await block.run();
  await expect(block.output).toHaveText('an edit\n');
  await page.locator('go-terminal input[data-command]').fill('go test -v');
  await page.keyboard.press('Enter');
  await expect(page.locator('go-terminal [data-output]').last()).toContainText(
    '--- PASS: TestTour',
  );
}
