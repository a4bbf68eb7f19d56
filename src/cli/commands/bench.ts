import { buildSite } from '../build-site.ts';
import { runCommand } from '../failure.ts';
import { runStep } from '../step.ts';
import { installSystemPackages } from '../system-packages.ts';

await runCommand(async () => {
  installSystemPackages();
  await buildSite();
  await runStep('node', 'tests/bench/run.ts', ...process.argv.slice(2));
});
