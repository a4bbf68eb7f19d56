import type { AstroIntegration } from 'astro';

export function examples(): AstroIntegration {
  return { name: 'go-in-motion/examples', hooks: {} };
}
