import { deflateRawSync } from 'node:zlib';
import { expect } from './browser.ts';

/** A `go-example`, driven as a reader would. */
export class Block {
  constructor(root) {
    this.root = root;
    this.output = root.locator('[data-output]');
    this.notice = root.locator('[data-notice]');
    this.editor = root.locator('.cm-content');
  }

  button(action) {
    return this.root.locator(`[data-action=${action}]`);
  }

  /** Replaces the open file's text, loading the editor first if need be. */
  async type(text) {
    if (await this.button('edit').isEnabled()) await this.button('edit').click();
    await this.editor.click();
    await this.editor.press('ControlOrMeta+a');
    await this.root.page().keyboard.insertText(text);
  }

  /** Clicks `run`, `check` or `timeline` and waits for the end. */
  async run(action = 'run') {
    await this.button(action).click();
    await this.done();
  }

  async done() {
    await expect(this.root).toHaveAttribute('data-state', 'done');
  }

  /** The text of the open file. CodeMirror draws only what is near the viewport: keep it short. */
  async code() {
    return (await this.editor.locator('.cm-line').allTextContents()).join('\n');
  }
}

export const firstBlock = (page) => new Block(page.locator('go-example').first());

export const shareHash = (txtar) => `#v1=${deflateRawSync(txtar).toString('base64url')}`;

/** Opens the playground with its editor ready, on `txtar` if there is one. */
export async function openPlayground(page, txtar = '', locale = 'en') {
  await page.goto(`${locale}/playground/${txtar ? shareHash(txtar) : ''}`);
  const block = new Block(page.locator('go-example'));
  await expect(block.editor).toBeVisible();
  return block;
}

/** A `main` package whose `body` starts on line 6. */
export const mainWith = (imports, body, rest = '') =>
  `package main\n\nimport (${imports.map((path) => `"${path}"`).join('; ')})\n\nfunc main() {\n\t${body}\n}\n${rest}`;

export const printing = (text) => mainWith(['fmt'], `fmt.Println(${JSON.stringify(text)})`);
