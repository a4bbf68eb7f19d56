import type { AstroIntegration } from 'astro';

export function site(): AstroIntegration {
  return { name: 'go-in-motion/site', hooks: {} };
}
