import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from '../support/browser.ts';
import { startProcess } from '../support/process.ts';
import { tour } from '../support/tour.ts';

const checkout = process.cwd();

/** The user's own Node and settings, without what npm and the launcher added for the checkout. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  SITE_URL: 'https://example.org/course',
  PORT: '0',
};

const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env, maxBuffer: 1 << 28 });

const sources = {
  async 'npm pack'(folder) {
    const { stdout } = await run(folder, 'npm', 'pack', checkout, '--silent');
    return join(folder, stdout.trim());
  },
  // This installs the last commit, not the working tree.
  'a git URL': () => `git+${pathToFileURL(checkout)}`,
};

for (const [name, source] of Object.entries(sources)) {
  test(`installed from ${name}, it builds and serves the site`, async ({ browser }) => {
    const folder = await mkdtemp(join(tmpdir(), 'go-in-motion-user-'));
    const command = join(folder, 'node_modules/.bin/go-in-motion');
    let server;
    try {
      await writeFile(join(folder, 'package.json'), '{}');
      await run(folder, 'npm', 'install', '--no-audit', '--prefer-offline', await source(folder));
      expect(existsSync(join(folder, 'node_modules/vitest'))).toBe(false);

      await mkdir(join(folder, 'mine'));
      await writeFile(join(folder, 'mine/notes.txt'), '');
      await expect(run(folder, command, 'build', 'mine')).rejects.toThrow('holds other files');
      await expect(run(folder, command, 'serve')).rejects.toThrow('no built site');

      const installed = () => readdir(join(folder, 'node_modules/go-in-motion'));
      const before = await installed();
      await mkdir(join(folder, 'dist'));
      await writeFile(join(folder, 'dist/CNAME'), 'example.org');
      await run(folder, command, 'build');
      expect(existsSync(join(folder, 'dist/CNAME'))).toBe(true);
      expect(await installed()).toEqual(before);
      expect(existsSync(join(folder, 'dist/zh-tw/index.html'))).toBe(true);

      server = startProcess(command, ['serve'], { cwd: folder, env });
      const [baseURL] = await server.printed(/http:\S+\/course\//);
      const page = await browser.newPage({ baseURL });
      await tour(page);
      await page.close();
    } finally {
      await server?.stop();
      await rm(folder, { recursive: true });
    }
  });
}
