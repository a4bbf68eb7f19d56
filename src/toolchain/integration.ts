import type { AstroIntegration } from 'astro';

export function toolchain(): AstroIntegration {
  return { name: 'go-in-motion/toolchain', hooks: {} };
}
