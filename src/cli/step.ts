import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { UsageError } from './failure.ts';

/** Runs a program from PATH, where `launch.js` has put the project's own, and fails if it does. */
export async function runStep(program: string, ...args: string[]): Promise<void> {
  const line = [program, ...args].join(' ');
  console.log(`\n$ ${line}`);
  const [status] = await once(spawn(program, args, { stdio: 'inherit' }), 'exit');
  if (status !== 0) throw new UsageError(`\`${line}\` failed: see its messages above.`);
}
