import type { AstroIntegration } from 'astro';

export function offline(): AstroIntegration {
  return { name: 'go-in-motion/offline', hooks: {} };
}
