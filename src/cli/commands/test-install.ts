// Installs the package outside the checkout, in both ways, and builds and serves the site there.
import { runCommand } from '../failure.ts';
import { runStep } from '../step.ts';
import { installSystemPackages } from '../system-packages.ts';

await runCommand(async () => {
  installSystemPackages();
  const config = 'tests/install/playwright.config.js';
  await runStep('playwright', 'test', '--config', config, ...process.argv.slice(2));
});
