import { defineConfig } from 'astro/config';
import { examples } from './src/authoring/examples/integration.ts';
import { site } from './src/authoring/site/integration.ts';
import { terminals } from './src/authoring/terminal/integration.ts';
import { siteUrl } from './src/cli/site-url.ts';
import { offline } from './src/offline/integration.ts';
import { toolchain } from './src/toolchain/integration.ts';

const address = siteUrl();

export default defineConfig({
  site: address.origin,
  base: address.pathname,
  trailingSlash: 'always',
  cacheDir: '.cache/astro',
  vite: { cacheDir: '.cache/vite', worker: { format: 'es' } },
  // `offline` comes last: it lists every file that the others wrote.
  integrations: [toolchain(), examples(), terminals(), site(), offline()],
});
