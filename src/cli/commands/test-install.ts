// Installs the package outside the checkout, in both ways, and builds and serves the site there.
import { spawnSync } from 'node:child_process';
import { runCommand, UsageError } from '../failure.ts';
import { installSystemPackages } from '../system-packages.ts';

await runCommand(async () => {
  installSystemPackages();
  const args = ['test', '--config', 'tests/install/playwright.config.js', ...process.argv.slice(2)];
  const { status } = spawnSync('playwright', args, { stdio: 'inherit' });
  if (status !== 0) throw new UsageError('An installed package failed: see above.');
});
