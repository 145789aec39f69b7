import { Library } from '../../db/library.ts';
import { saveScenario } from '../review/support.ts';
import { expect, test } from './fixtures.ts';

test('replay of a post of many stocks shows the book of whichever is turned to', async ({ app, page }) => {
  const symbols = ['AAA', 'BBB', 'CCC', 'DDD', 'EEE', 'FFF', 'GGG'];
  const stocks = Object.fromEntries(symbols.map((symbol) => [symbol, { last: 20 }]));
  const steps = symbols.map((stock, index) => ({
    do: 'order',
    id: stock,
    stock,
    side: 'buy',
    qty: 700,
    price: 11 + index,
  }));
  saveScenario(new Library(app.dataDir).pathOf('many.postday'), JSON.stringify({ stocks, steps }));
  for (const name of ['Days', 'Replay']) await page.getByRole('button', { name, exact: true }).click();
  for (const index of [2, 4, 0]) {
    await page.getByRole('navigation', { name: 'Stocks' }).getByTitle(symbols[index]!).click();
    await expect(page.locator('.ladder')).toContainText(`${11 + index}.00`);
  }
});
