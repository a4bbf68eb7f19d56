import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pinnedGoroot } from '../toolchain/native-go.ts';
import { UsageError } from './failure.ts';
import { siteUrl } from './site-url.ts';

export async function requireGo(): Promise<void> {
  await pinnedGoroot().catch((cause: Error) => {
    throw new UsageError(cause.message, { cause });
  });
}

/** Builds the project in the current folder into `dist/`, for the address `url`. */
export async function buildSite(url = siteUrl()): Promise<void> {
  await requireGo();
  const astro = dirname(createRequire(import.meta.url).resolve('astro/package.json'));
  const child = spawn(process.execPath, [join(astro, 'bin/astro.mjs'), 'build'], {
    stdio: 'inherit',
    env: { ...process.env, SITE_URL: url.href },
  });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new UsageError('The build failed: see its message above.');
}
