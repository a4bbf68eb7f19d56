import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Keeps a folder of src/ from importing the named ones: see docs/architecture.md. */
function room(name, forbidden, { node = true } = {}) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${name} may not import ${forbidden.join(', ')}.`,
    },
    ...(node ? [] : [{ regex: '^node:', message: `src/${name} runs in the browser.` }]),
  ];
  return {
    files: [`src/${name}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const buildTime = ['components', 'authoring', 'toolchain', 'cli'];

export default defineConfig(
  globalIgnores(['dist', '.astro', '.cache', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  room('runtime', [...buildTime, 'islands', 'offline'], { node: false }),
  room('islands', buildTime, { node: false }),
  room('toolchain', ['components', 'authoring', 'islands', 'offline', 'cli']),
  room('offline', ['components', 'islands', 'cli']),
  room('offline/worker', [...buildTime, 'islands', 'build'], { node: false }),
  room('authoring', ['components', 'islands', 'cli']),
  {
    files: ['src/runtime/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
);
