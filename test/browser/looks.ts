import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';

const WIDTHS = [1440, 800, 390];
const HEIGHT = 900;

/** What axe-core finds serious or critical on the page as it stands, each with the elements at fault. */
export async function barriersOn(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  // Preloading fetches the style sheets in a way that the page's policy forbids.
  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run({ preload: false, resultTypes: ['violations'] })`,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(' | ')}`);
}

/** Writes `NAME-LANGUAGE-WIDTH.png` for both languages and three widths, and leaves the page as it was. */
export async function photograph(page: Page, folder: string, name: string): Promise<void> {
  const size = page.viewportSize();
  const fullPage = (await page.locator('dialog[open]').count()) === 0;
  for (let turn = 0; turn < 2; turn++) {
    const language = await page.locator('html').getAttribute('lang');
    for (const width of WIDTHS) {
      await page.setViewportSize({ width, height: HEIGHT });
      await page.evaluate(() => document.fonts.ready);
      await page.screenshot({ path: join(folder, `${name}-${language}-${width}.png`), fullPage, caret: 'initial' });
    }
    // A dialog may cover the button.
    await page.locator('button[lang]').dispatchEvent('click');
  }
  await page.setViewportSize(size);
}
