import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startWebKit, webkitProgram } from '../support/webdriver.ts';
import { withBrowser } from './browser.ts';
import { ratioRow, row, sample, spread } from './report.ts';
import { editAndRun, lessonPath } from './subject.ts';

/** The first edited run, and warm ones after two more. */
async function timeEdits(page) {
  const [first, , , ...warm] = await sample(12, () => editAndRun(page));
  return { first, warm };
}

export async function webkit(server) {
  if (!webkitProgram)
    return row('Edit and Run in WebKit', 'not measured: it needs WebKitWebDriver and Xvfb');
  const chromium = await withBrowser(server, async (open) => timeEdits(await open(lessonPath)));
  const home = await mkdtemp(join(tmpdir(), 'go-in-motion-'));
  const browser = await startWebKit(home);
  try {
    await browser.goto(server.url + lessonPath);
    await browser.evaluate(`customElements.whenDefined('go-example').then(() => true)`);
    const { first, warm } = await timeEdits(browser);
    const samples = warm.map((time, at) => ({ time, native: chromium.warm[at] }));
    ratioRow('Edit and Run in WebKit', samples, { ratio: 3 }, 'Chromium');
    row(
      'First edited Run in WebKit (one sample)',
      `${Math.round(first)} ms`,
      `Chromium: ${spread([chromium.first])}`,
    );
  } finally {
    await browser.close();
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
