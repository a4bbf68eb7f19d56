// Node strips no types under node_modules, and Astro takes what is there for a dependency, so an
// installed package runs from a copy of itself elsewhere. The package's own folder is never written.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packageRoot } from './bootstrap.js';

/** @param {string} folder @returns {string[]} */
function packagesIn(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.flatMap((name) => {
    if (name.startsWith('.')) return [];
    if (!name.startsWith('@')) return [name];
    return fs.readdirSync(join(folder, name)).map((scoped) => `${name}/${scoped}`);
  });
}

/**
 * Links every package that this one could import, the nearest first as Node would find them: npm
 * puts some below this package and hoists the others above it.
 * @param {string} target
 */
function linkDependencies(target) {
  const linked = new Set(['go-in-motion']);
  for (let folder = join(packageRoot, '.'), below; folder !== below; folder = dirname(folder)) {
    below = folder;
    for (const name of packagesIn(join(folder, 'node_modules'))) {
      if (linked.has(name)) continue;
      linked.add(name);
      fs.mkdirSync(dirname(join(target, name)), { recursive: true });
      fs.symlinkSync(join(folder, 'node_modules', name), join(target, name), 'junction');
    }
  }
}

/**
 * A temporary project with these parts of the package, which goes when this process ends.
 * @param {string[]} parts
 */
export function stage(parts) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'go-in-motion-')));
  process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }));
  for (const part of ['package.json', 'LICENSE', ...parts]) {
    fs.cpSync(join(packageRoot, part), join(root, part), { recursive: true });
  }
  linkDependencies(join(root, 'node_modules'));
  return root;
}
