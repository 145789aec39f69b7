import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { playDay, postOn } from './post.ts';

const DAY = `
title: Direct plus
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10, open: false } }
steps:
  - { do: order, id: m1, side: buy, qty: 500 }
  - { do: order, id: s0, side: sell, qty: 300, price: 20.11 }
  - { do: order, id: b1, side: buy, qty: 2000, price: 20.09 }
  - { do: order, id: s1, side: sell, qty: 600, price: 20.12 }
  - { do: order, id: k1, from: crowd, broker: Broker 112, side: sell, qty: 1500, price: 20.12 }
  - { do: order, id: s2, side: sell, qty: 3000, price: 20.14 }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 400, price: 20.12, at: "10:05:00" }
  - { do: order, id: a2, type: auto-ex, side: buy, qty: 400, price: 20.12, at: "10:10:00" }
  - { do: cancel, order: k1, at: "10:15:00" }
  - { do: order, id: a3, type: auto-ex, side: buy, qty: 1000, price: 20.12 }
  - { do: order, id: a4, type: auto-ex, side: buy, qty: 200, price: 20.14, at: "10:20:00" }
`;

test('the opening, splits, a forced contra and a default quote, by keyboard; then a kill and a resume', async ({
  app,
  page,
}) => {
  const post = await playDay(app, DAY);

  await post.typeOwn('Open XYZ');
  await expect(post.ticket.getByRole('row', { name: /20\.11/ })).toContainText('you sell 200');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(post.tape.first()).toContainText('50020.12');
  await expect(post.status).toContainText('Offer off: no quote');
  await post.accept('Requote: XYZ');
  await expect(post.status).toContainText('Offer on');

  await post.skip();
  await post.split('Assign 400 at 20.12', 200, 200);
  await expect(post.coach).toContainText('Right Split of 400 at 20.12');

  await post.skip();
  await post.split('Assign 400 at 20.12', 0, 400);
  await expect(post.coach).toContainText('Wrong split of 400 at 20.12: fined $500.00');
  await expect(post.coach).toContainText('Book s1: 200.');
  await post.coach.getByRole('button').first().click();
  await expect(page.getByRole('dialog')).toContainText('Rule');
  await page.keyboard.press('Escape');

  await post.skip();
  await expect(post.ticket).toContainText('cancelled since');
  await post.split('Assign 1,000 at 20.12', 200, 800);
  await expect(post.coach).toContainText('800 forced on you');
  await expect(post.position).toHaveText('short 800');
  await expect(post.status).toContainText('Offer off: 100 shares');
  await expect(post.quote).toContainText('Stale');

  // The user publishes 200 of their own, and the next order takes them all.
  await post.expectTicket('Requote: XYZ');
  await post.ticket.getByLabel('Offer', { exact: true }).fill('20.13');
  await post.ticket.getByLabel('Offer size', { exact: true }).fill('200');
  await page.keyboard.press('Enter');
  await post.skip();
  await post.split('Assign 200 at 20.13', 200);
  await expect(post.status).toContainText('Offer off: default 100');
  await expect(post.needs).toContainText('the offer is a default 100');
  await post.pick('Show the book');
  await expect(post.quote.getByRole('row', { name: /Shown/ })).toContainText('20.14 × 3,000');
  await expect(post.status).toContainText('Offer on');

  const tape = await post.tape.allInnerTexts();
  await app.kill();
  await expect(page.getByRole('alert')).toContainText('has stopped');
  const again = await app.restart();
  await again.getByRole('button', { name: 'Resume Direct plus' }).click();
  const resumed = postOn(again);
  await expect(resumed.clock).toHaveText('Paused');
  await expect(resumed.position).toHaveText('short 1,000');
  expect(await resumed.tape.allInnerTexts()).toEqual(tape);
  await again.getByRole('button', { name: 'Leave', exact: true }).click();
  await expect(again.getByRole('button', { name: 'Resume Direct plus' })).toBeVisible();
  const verified = app.cli('verify', join(app.dataDir, 'days', 'Direct-plus.postday'), '--json');
  expect(JSON.parse(verified.stdout)).toMatchObject({ trades: 5, volume: 2500, autoEx: 4, citations: 1 });
});

test('a split, a 100-share quote and a deal with a warning, by mouse alone', async ({ app, page }) => {
  const post = await playDay(
    app,
    `
title: Mouse
rulebook: nyse-2003
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 1000, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 1000, price: 20.14 }
  - { do: order, id: a1, type: auto-ex, side: sell, qty: 300, price: 20.08, at: "10:05:00" }
  - { do: order, id: m1, side: sell, qty: 200, at: "10:10:00" }
`,
  );
  const click = (name: string | RegExp) => post.ticket.getByRole('button', { name, exact: true }).click();
  await click('Publish');
  await click('Skip to the next decision');
  await click('All that Book b1 can take');
  await click('Assign');
  await expect(post.coach).toContainText('Right');

  await page.getByRole('button', { name: '100-share quote' }).click();
  await click('Publish');
  await expect(post.status).toContainText('Bid off: 100 shares');
  await click('Publish');
  await click('Skip to the next decision');

  await post.expectTicket(/^Sell 200 at the market/);
  await page.getByRole('contentinfo').getByRole('button', { name: 'Take the other side' }).click();
  await expect(post.ticket).toContainText('under Rule 92');
  await click('Price: more');
  await expect(post.ticket).toContainText('under Rule 104');
  await expect(post.ticket).not.toContainText('Rule 92');
  await click('Ask a Floor Official');
  await expect(post.position).toHaveText('long 200');
  await click('Confirm');
  await expect(post.ticket).toContainText('Nothing needs you');
  await expect(post.coach).not.toContainText('Cited');
});

test('a generated day is handed to the clerk, and the choices are remembered', async ({ app, page }) => {
  await page.getByLabel('5 minutes', { exact: true }).check();
  await page.getByLabel('Dark').check();
  await page.getByRole('button', { name: 'Start the day' }).click();
  const post = postOn(page);
  await post.expectTicket('Open XYZ');
  await page.getByLabel('Speed').selectOption('30');
  await page.getByRole('button', { name: 'Clerk and coach' }).click();
  for (const box of await page.getByRole('group', { name: 'Hand to the clerk' }).getByRole('checkbox').all())
    await box.check();
  await page.keyboard.press('Escape');
  await page.reload();
  await expect(post.clock).toHaveText('Paused');
  await page.keyboard.press('s');
  await expect(page.getByRole('region', { name: 'Grade', exact: true })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Learn from your mistakes' })).toHaveCount(0);

  const again = await app.restart();
  await expect(again.getByLabel('5 minutes', { exact: true })).toBeChecked();
  await expect(again.locator('html')).toHaveAttribute('data-theme', 'dark');
});
