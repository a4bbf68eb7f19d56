import { buildToolchain } from '../../toolchain/build.ts';
import { requireGo } from '../build-site.ts';
import { runCommand } from '../failure.ts';
import { runStep } from '../step.ts';

await runCommand(async () => {
  await requireGo();
  // First, or the first page would hang for minutes with nothing to show.
  await buildToolchain();
  await runStep('astro', 'dev', ...process.argv.slice(2));
});
