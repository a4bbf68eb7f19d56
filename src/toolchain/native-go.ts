import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

/** The one Go version of the site: the tools, the library, and the oracle for both. */
export const goVersion = 'go1.26.8';

/** With these, native Go builds for the browser. */
export const wasmTarget = { GOOS: 'wasip1', GOARCH: 'wasm', CGO_ENABLED: '0' };

const run = promisify(execFile);

/** Settings of the user's own that would change what Go builds or prints. */
const overridden = /^(GO(ROOT|OS|ARCH|FLAGS|EXPERIMENT|WASM|WORK|BIN|DEBUG|111MODULE|FIPS140))$/;

function cleanEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !overridden.test(name)));
}

async function findGoroot(): Promise<string> {
  const env = { ...cleanEnvironment(), GOTOOLCHAIN: goVersion };
  const install =
    'Install Go 1.21 or later from https://go.dev/dl/ or https://golang.google.cn/dl/.';
  let found: string;
  try {
    found = (await run('go', ['env', 'GOVERSION', 'GOROOT'], { env })).stdout;
  } catch (cause) {
    const { code, stderr } = cause as { code?: string; stderr?: string };
    const message =
      code === 'ENOENT'
        ? `There is no \`go\` command on PATH. ${install}`
        : `Go could not fetch ${goVersion}. Check GOPROXY, or install that version.\n${stderr}`;
    throw new Error(message, { cause });
  }
  const [version = '', goroot = ''] = found.trim().split(/\r?\n/);
  if (version.split(' ')[0] !== goVersion) {
    throw new Error(
      `The \`go\` on PATH is ${version}, which cannot fetch ${goVersion}. ${install}`,
    );
  }
  return goroot;
}

let goroot: Promise<string> | undefined;

/** The pinned Go's tree. It may be read-only, inside the module cache. */
export function pinnedGoroot(): Promise<string> {
  return (goroot ??= findGoroot());
}

/** An environment in which `go` is the one in `root`, by default the pinned Go. */
export async function nativeEnvironment(root?: string): Promise<NodeJS.ProcessEnv> {
  root ??= await pinnedGoroot();
  return {
    ...cleanEnvironment(),
    PATH: join(root, 'bin') + delimiter + process.env.PATH,
    GOROOT: root,
    GOTOOLCHAIN: 'local',
    GOWORK: 'off',
    // Not empty, or the user's `go env -w GOFLAGS=…` would apply.
    GOFLAGS: '-buildvcs=false',
  };
}

export interface GoOptions {
  root?: string;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

/** Runs native Go and returns its standard output. A failure throws with what Go printed. */
export async function nativeGo(args: string[], options: GoOptions = {}): Promise<string> {
  const env = { ...(await nativeEnvironment(options.root)), ...options.env };
  return (await run('go', args, { cwd: options.cwd, env, maxBuffer: 1 << 30 })).stdout;
}

/** The objects that a `go` command prints with `-json`, one after the other. */
export function parseJsonStream<Value>(text: string): Value[] {
  return JSON.parse(`[${text.replaceAll('}\n{', '},{')}]`) as Value[];
}
