import { Machine } from '../runtime/machine.ts';
import { buildToolchain } from './build.ts';
import { contentKey } from './cache.ts';
import { nodePlatform } from './node-platform.ts';
import { projectPath } from './paths.ts';
import { readTree } from './tree.ts';

let machine: Promise<Machine> | undefined;
let key: Promise<string> | undefined;

/** The site's runtime in Node, with the toolchain built first if need be. */
export function nodeGo(): Promise<Machine> {
  return (machine ??= buildToolchain().then(({ index }) => new Machine(index, nodePlatform)));
}

/** Folders of `runtime/` that only pages use, and that no run depends on. */
const notRun = /^(trace|scheduler|workspace)\//;

/** Changes with the toolchain and with the runtime: part of the key of every cached check. */
export function runtimeKey(): Promise<string> {
  return (key ??= Promise.all([buildToolchain(), readTree(projectPath('src/runtime'))]).then(
    ([{ index }, files]) =>
      contentKey(
        index,
        [...files].filter(([path]) => !notRun.test(path)),
      ),
  ));
}
