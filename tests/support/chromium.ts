import { findChromium } from '../../src/cli/system-packages.ts';

export function launchOptions() {
  return { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] };
}
