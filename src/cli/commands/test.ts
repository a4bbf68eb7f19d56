import { buildSite } from '../build-site.ts';
import { runCommand } from '../failure.ts';
import { siteUrl } from '../site-url.ts';
import { runStep } from '../step.ts';
import { installSystemPackages } from '../system-packages.ts';

await runCommand(async () => {
  installSystemPackages();
  await runStep('prettier', '--check', '.');
  await runStep('eslint', '--max-warnings=0', '.');
  // Below a base path, so that every browser test also shows that the site works there.
  await buildSite(siteUrl('http://localhost:4321/repo/'));
  // After the build, which writes the types of the content.
  await runStep('tsc', '--noEmit');
  await runStep('vitest', 'run');
  await runStep('playwright', 'test');
});
