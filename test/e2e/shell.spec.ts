import { expect, test } from './fixtures.ts';

test('the window comes back after a reload, and after its host is killed', async ({ app, page }) => {
  await expect(page).toHaveTitle(/Specialist Post/);
  await expect(page.getByRole('button').first()).toBeVisible();
  await page.reload();
  await expect(page.getByRole('button').first()).toBeVisible();
  await app.kill();
  await expect((await app.restart()).getByRole('button').first()).toBeVisible();
});

test('a file made by the page can be saved', async ({ app, page }) => {
  const saved = await app.download(() =>
    page.evaluate(() => {
      const href = URL.createObjectURL(new Blob(['20 1/16']));
      Object.assign(document.createElement('a'), { href, download: 'tape.csv' }).click();
    }),
  );
  expect([saved.name, saved.bytes.toString()]).toEqual(['tape.csv', '20 1/16']);
});

test('the page has no Node', async ({ page }) => {
  expect(await page.evaluate(() => ['require', 'process', 'electron'].filter((name) => name in window))).toEqual([]);
});

test('the licences of libraries and fonts can be loaded', async ({ page }) => {
  const licences = await page.evaluate(async () => (await fetch('licences.json')).json());
  expect(licences.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['@fontsource-variable/inter', 'better-sqlite3', 'commander', 'react', 'ws']),
  );
  expect(licences.filter(({ identifier, text }) => !identifier && !text)).toEqual([]);
});
