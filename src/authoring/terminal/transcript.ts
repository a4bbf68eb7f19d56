import { readdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { projectPath } from '../../toolchain/paths.ts';
import { parseScript, type Step } from './script.ts';
import type { Outcome } from './shells.ts';

export const scriptFolder = 'content/terminals';

/** One command of transcript.json. Its output and code are those of bash with native Go. */
export interface Recorded extends Outcome {
  line: string;
  /** Where it starts. */
  cwd: string;
  /** Whether it changes files or the shell, so that later steps need it to have run. */
  changes: boolean;
}

export interface Script {
  id: string;
  /** Both relative to the project. */
  file: string;
  transcriptFile: string;
  steps: Step[];
}

/** The ids, such as `track/lesson`, that start with `prefix`. */
export async function scriptIds(prefix = ''): Promise<string[]> {
  const paths = await readdir(projectPath(scriptFolder), { recursive: true }).catch(() => []);
  return paths
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('/script.txt') && path.startsWith(prefix))
    .map((path) => dirname(path))
    .sort();
}

export async function readScript(id: string): Promise<Script> {
  const file = `${scriptFolder}/${id}/script.txt`;
  const text = await readFile(projectPath(file), 'utf8').catch((cause: unknown) => {
    throw new Error(`Expected a terminal script at ${file}; found none.`, { cause });
  });
  const transcriptFile = `${scriptFolder}/${id}/transcript.json`;
  return { id, file, transcriptFile, steps: parseScript(text, file) };
}

/** One entry for each command of the script, or an error that says to record it. */
export async function readTranscript({ id, steps, transcriptFile }: Script): Promise<Recorded[]> {
  const text = await readFile(projectPath(transcriptFile), 'utf8').catch(() => '[]');
  const transcript = JSON.parse(text) as Recorded[];
  const lines = steps.flatMap(({ commands }) => commands.map(({ line }) => line));
  for (let index = 0; index < Math.max(lines.length, transcript.length); index++) {
    const [expected, found] = [lines[index], transcript[index]?.line];
    if (expected === found) continue;
    const show = (line?: string) => (line === undefined ? 'no more commands' : `"${line}"`);
    throw new Error(
      `${transcriptFile}: expected ${show(expected)}; found ${show(found)}. Run: npm run record -- ${id}`,
    );
  }
  return transcript;
}
