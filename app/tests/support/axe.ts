import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** `part` is a selector, for looking at less than the whole page. */
export async function expectNoViolations(page: Page, part?: string): Promise<void> {
  // The page has no frames, so axe needn't open a second page to gather results.
  const axe = new AxeBuilder({ page }).setLegacyMode();
  const { violations } = await (part ? axe.include(part) : axe).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
