import type { AstroIntegration } from 'astro';
import { writeFile } from 'node:fs/promises';

export function offline(): AstroIntegration {
  let base = '/';
  return {
    name: 'go-in-motion/offline',
    hooks: {
      'astro:config:done': ({ config }) => {
        base = config.base.replace(/\/?$/, '/');
      },
      'astro:build:done': ({ dir }) =>
        writeFile(
          new URL('manifest.webmanifest', dir),
          JSON.stringify({ name: 'Go in Motion', scope: base, start_url: base }),
        ),
    },
  };
}
