// Playwright drives only its own builds of Firefox and WebKit, which it cannot download everywhere.
// These drive the system's, and each gives { goto, evaluate, act, close }.
import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { findProgram } from '../../src/cli/system-packages.ts';
import { expect } from './browser.ts';
import { freePort, startProcess } from './process.ts';

export const firefoxProgram = findProgram('firefox-esr', 'firefox');
export const webkitProgram = findProgram('Xvfb') && findProgram('WebKitWebDriver');

/** Firefox, through WebDriver BiDi. */
export async function startFirefox(profile) {
  await mkdir(profile, { recursive: true });
  const args = ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port=0'];
  const firefox = startProcess(firefoxProgram, args, { env: { ...process.env, HOME: profile } });
  const socket = new WebSocket(`${await firefox.printed(/ws:\S+(?=\s)/)}/session`);
  await once(socket, 'open');
  const pending = [];
  socket.onmessage = ({ data }) => pending[JSON.parse(data).id]?.(JSON.parse(data));
  const send = async (method, params) => {
    const reply = await new Promise((resolve) => {
      socket.send(JSON.stringify({ id: pending.push(resolve) - 1, method, params }));
    });
    const problem = reply.error ? reply.message : reply.result.exceptionDetails?.text;
    if (problem) throw new Error(`${method}: ${problem}`);
    return reply.result;
  };
  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  return {
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    evaluate: async (expression) =>
      (await send('script.evaluate', { expression, target: { context }, awaitPromise: true }))
        .result.value,
    act: (actions) => send('input.performActions', { context, actions: [actions] }),
    close: () => firefox.stop(),
  };
}

/** WebKitGTK, through classic WebDriver, on a display of its own. */
export async function startWebKit(home) {
  await mkdir(home, { recursive: true });
  const xvfb = startProcess('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24']);
  const env = { ...process.env, HOME: home, DISPLAY: `:${await xvfb.printed(/^\d+$/m)}` };
  const port = await freePort();
  const driver = startProcess(webkitProgram, [`--port=${port}`], { env });
  const close = () => driver.stop().then(xvfb.stop);
  let url = `http://127.0.0.1:${port}`;
  const send = async (path, body) => {
    const response = await fetch(url + path, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await expect(() => fetch(`${url}/status`)).toPass({ timeout: 60_000 });
    url += `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await send('/timeouts', { script: null });
  } catch (error) {
    await close();
    throw error;
  }
  return {
    goto: (url) => send('/url', { url }),
    evaluate: (expression) => send('/execute/sync', { script: `return ${expression}`, args: [] }),
    act: (actions) => send('/actions', { actions: [actions] }),
    close,
  };
}
