import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/**
 * Playwright's `test`, which also fails when any page of its context throws, breaks the Content
 * Security Policy or asks another origin for something. A test that provokes such a fault on
 * purpose takes the `faults` list, asserts on it and empties it.
 */
export const test = base.extend({
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on('weberror', (event) => faults.push(`uncaught: ${event.error().stack}`));
      context.on('console', (message) => {
        const violation =
          message.type() === 'error' && /Content.Security.Policy/i.test(message.text());
        if (violation) faults.push(`policy: ${message.text()}`);
      });
      context.on('request', (request) => {
        if (leavesOrigin(request)) faults.push(`other origin: ${request.url()}`);
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

function leavesOrigin(request) {
  const url = new URL(request.url());
  if (!url.protocol.startsWith('http')) return false;
  // Tests open servers of their own, on any port of loopback.
  if (request.serviceWorker() || request.isNavigationRequest()) {
    return !['localhost', '127.0.0.1'].includes(url.hostname);
  }
  return url.origin !== new URL(request.frame().url()).origin;
}

/** Fails on any violation that axe finds on the page, or within `selector`. */
export async function expectAccessible(page, selector = 'html') {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`);
  expect(found).toEqual([]);
}

/** Fails when the page is wider than its viewport. */
export async function expectNoOverflow(page) {
  const { scrollWidth, clientWidth } = await page.evaluate(() => {
    const { scrollWidth, clientWidth } = document.documentElement;
    return { scrollWidth, clientWidth };
  });
  expect(scrollWidth).toBeLessThanOrEqual(clientWidth);
}
