import { availableParallelism } from 'node:os';

/** Tests that run at once. Each may be running Go's compiler, which fills a core, but most also wait. */
export const workers = Math.max(2, availableParallelism() >> 1);
