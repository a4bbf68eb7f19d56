import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { listen } from '../../src/cli/serve-site.ts';

/** For a program that cannot pick one itself. */
export async function freePort() {
  const server = await listen(() => {}, '/');
  await server.close();
  return Number(new URL(server.url).port);
}

/** Starts a program in a process group of its own, so that `stop` ends its children too. */
export function startProcess(command, args, options = {}) {
  const child = spawn(command, args, {
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    ...options,
  });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => child.emit('output', (output += chunk)));
  }
  return {
    /** The first match in what it prints. Fails if it ends first. */
    async printed(pattern) {
      const ended = exited.then(() => Promise.reject(new Error(`${command} ended:\n${output}`)));
      ended.catch(() => {});
      while (!pattern.test(output)) await Promise.race([once(child, 'output'), ended]);
      return pattern.exec(output);
    },
    async stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
      await exited;
    },
  };
}
