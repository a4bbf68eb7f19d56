import { buildSite } from '../build-site.ts';
import { runCommand } from '../failure.ts';
import { announce, chosenPort, serveSite } from '../serve-site.ts';
import { defaultPort, siteUrl } from '../site-url.ts';

await runCommand(async () => {
  const port = chosenPort();
  await buildSite(siteUrl(process.env.SITE_URL || `http://localhost:${port || defaultPort}/`));
  announce(await serveSite('dist', port));
});
