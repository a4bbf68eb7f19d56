import type { AstroIntegration } from 'astro';

export function terminals(): AstroIntegration {
  return { name: 'go-in-motion/terminals', hooks: {} };
}
