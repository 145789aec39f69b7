import type { Locator, Page } from '@playwright/test';
import { expect } from './fixtures.ts';
import { postOn } from './post.ts';

/** A lesson on the post, worked by keyboard. */
export function lessonOn(page: Page) {
  const card = page.getByRole('region', { name: 'Card', exact: true });
  /** Presses Tab until the control has the focus, then the key. */
  async function reach(control: Locator, key = 'Enter') {
    await control.waitFor();
    for (let count = 0; !(await control.evaluate((element) => element.matches(':focus'))); count++) {
      expect(count, 'presses of Tab').toBeLessThan(80);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press(key);
  }
  return {
    ...postOn(page),
    card,
    task: page.getByRole('region', { name: 'Lesson', exact: true }),
    score: page.getByRole('status', { name: 'Score' }),
    reach,
    open: (screen: string) => reach(page.getByRole('navigation').getByRole('button', { name: screen, exact: true })),
    /** Waits for a card, and goes on from it. */
    async read(text: string | RegExp) {
      await expect(card).toContainText(text);
      await page.keyboard.press('Enter');
    },
    async choose(text: string) {
      const choice = card.getByRole('button', { name: text, exact: true });
      await page.keyboard.press((await choice.getAttribute('aria-keyshortcuts'))!);
    },
  };
}
