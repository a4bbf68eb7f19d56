// Starts `commands/<name>.ts`. This file alone runs on the user's own Node, before anything is
// installed, so it is JavaScript without dependencies.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const bin = join(root, 'node_modules', '.bin');

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(message);
  process.exit(1);
}

function install() {
  const stamp = join(root, 'node_modules', '.installed');
  const wanted = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  console.log('Installing dependencies…');
  const { status } = spawnSync('npm ci --include=dev --loglevel=error', {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) fail('`npm ci` failed: see its message above.');
  writeFileSync(stamp, wanted);
}

if (Number.parseInt(process.versions.node) < 20) {
  fail(`Install Node 20 or later from https://nodejs.org/. This is Node ${process.versions.node}.`);
}
install();

const [name, ...args] = process.argv.slice(2);
const node = join(
  root,
  'node_modules/node/bin',
  process.platform === 'win32' ? 'node.exe' : 'node',
);
const { status, error } = spawnSync(node, [join(root, 'src/cli/commands', `${name}.ts`), ...args], {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, PATH: bin + delimiter + process.env.PATH, ASTRO_TELEMETRY_DISABLED: '1' },
});
if (error) fail(`Could not start ${node}: ${error.message}`);
process.exit(status ?? 1);
