import type { System } from '../process/system.ts';

export function shellHandlers(createSystem: () => Promise<System>): {
  'shell-close': () => Promise<void>;
} {
  return { 'shell-close': async () => void createSystem };
}
