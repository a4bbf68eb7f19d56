import { buildSite } from '../build-site.ts';
import { runCommand } from '../failure.ts';

await runCommand(() => buildSite());
