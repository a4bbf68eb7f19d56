import type { Patch } from '../patch.ts';

export const hookPatches: Patch[] = [];
export const hookFiles: Record<string, string> = {};
