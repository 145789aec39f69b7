import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures.ts';

async function give(page: Page, files: Record<string, string[]>) {
  await page.getByRole('button', { name: 'Import a day…' }).click();
  await page.getByLabel('Files of market data').setInputFiles(
    Object.entries(files).map(([name, rows]) => ({
      name,
      mimeType: 'text/csv',
      buffer: Buffer.from(rows.join('\n')),
    })),
  );
}

const importButton = (page: Page) => page.getByRole('button', { name: 'Import this day' });

async function expectAccessible(page: Page) {
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
}

test('pick the day, import it, see every row accounted for, and trade it', async ({ page }) => {
  await give(page, {
    '<b>trades.csv': [
      'DATE,TIME,SYMBOL,EX,PRICE,SIZE,CORR',
      '03/04/2002,09:30:04,ACME,N,20.10,12000,0',
      '03/04/2002,09:30:20,ACME,N,20.12,500,0',
      '03/04/2002,09:30:21,ACME,N,25.12,500,8',
      '03/04/2002,09:30:22,ACME,N,oops,500,0',
      '03/05/2002,09:30:04,ACME,N,21.10,300,0',
    ],
  });
  await expect(page.getByRole('heading', { name: '<b>trades.csv' })).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('could be 2002-03-04 or 2002-04-03');
  await expect(importButton(page)).toBeDisabled();
  await page.getByLabel('Dates are written').selectOption('Month, day, year');
  await page.getByLabel('Date (2 found)').selectOption('2002-03-04');
  await expect(page.getByRole('table', { name: 'The first trades' })).toContainText('09:30:04.00012,00020.10');
  await expectAccessible(page);
  await importButton(page).click();

  await expect(page.getByRole('table', { name: 'Every row' }).getByRole('row')).toHaveText([
    'Used2',
    /corrected.*1/,
    /unreadable1/,
    /another date1/,
    'All rows5',
  ]);
  await expect(page.getByText('line 5: the price "oops" cannot be read')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Trade this day' }).click();
  await expect(page.getByRole('region', { name: 'Book' })).toContainText('12,000');
});

test('correct the columns of a file with no header, and name its stock', async ({ page }) => {
  await give(page, { 'table.txt': ['10:00:00 21 200', '10:01:00 22 300'] });
  await expect(page.getByRole('alert')).toContainText('no header');
  await page.getByLabel('Column 2').selectOption('Price');
  await page.getByLabel('Column 3').selectOption('Size');
  await page.getByLabel('Symbol (optional)').fill('bolt');
  await importButton(page).click();
  await expect(page.getByRole('heading', { name: 'BOLT is ready to trade' })).toBeVisible();
  await expect(page.getByText('2 trades of 500 shares')).toContainText('21.6');
});

test('a cancelled import leaves no day behind', async ({ page, app }) => {
  const rows = Array.from({ length: 200_000 }, (_, row) => `${34_200 + row / 10},20.1${row % 7},100`);
  await give(page, { 'large.csv': ['time,price,size', ...rows] });
  await importButton(page).click({ timeout: 30_000 });
  await expect(page.getByRole('progressbar', { name: 'Making the order flow' })).toBeVisible({ timeout: 30_000 });
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('alert')).toHaveText('Cancelled. No day was made.');
  await expect.poll(() => readdirSync(join(app.dataDir, 'days'))).toEqual([]);
  await expect(importButton(page)).toBeEnabled();
});
