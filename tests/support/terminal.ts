import { expect } from './browser.ts';

/** A `go-terminal` as a reader uses it: the page's first, or the one of a lesson's step. */
export function terminalOf(page, step = undefined) {
  const root = page.locator(step ? `go-terminal[data-step="${step}"]` : 'go-terminal').first();
  const input = root.locator('input[data-command]');
  const outputs = root.locator('[data-output]');
  const idle = () => expect(root).toHaveAttribute('data-state', 'idle');
  async function enter(line) {
    await input.fill(line);
    await input.press('Enter');
  }
  return {
    root,
    input,
    outputs,
    notice: root.locator('[data-notice]'),
    idle,
    enter,
    /** Types a line, waits for its end, and returns what it printed. */
    async run(line) {
      await enter(line);
      await idle();
      return outputs.last().textContent();
    },
    /** Clicks the step's button, and returns what each command printed. */
    async runStep() {
      await root.locator('[data-action=run]').click();
      await idle();
      return outputs.allTextContents();
    },
  };
}
