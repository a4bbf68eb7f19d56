import { runCommand } from '../failure.ts';
import { announce, serveSite } from '../serve-site.ts';

await runCommand(async () => announce(await serveSite(process.argv[2])));
