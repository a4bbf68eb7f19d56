import { readdirSync } from 'node:fs';
import type { Locale } from '../runtime/locales.ts';
import { type Translate, translateWith, type Wording } from '../runtime/wording.ts';
import { projectPath } from '../toolchain/paths.ts';
import { ContentError } from './content-error.ts';
import { readPhrases } from './content-files.ts';
import { toTraditional } from './translation/traditional.ts';

export type { Translate };

/** The site's own wording is in `content/ui/<locale>/<area>.json`. */
export function wordingAreas(): string[] {
  return readdirSync(projectPath('content/ui/en')).map((name) => name.replace(/\.json$/, ''));
}

export function wordingOf(area: string, locale: Locale): Wording {
  if (locale !== 'zh-tw') return readPhrases(`content/ui/${locale}/${area}.json`);
  const simplified = Object.entries(wordingOf(area, 'zh-cn'));
  return Object.fromEntries(simplified.map(([key, text]) => [key, toTraditional(text)]));
}

export function translator(area: string, locale: Locale): Translate {
  return translateWith(wordingOf(area, locale), (key) => {
    throw new ContentError(`content/ui/${locale}/${area}.json: there is no "${key}".`);
  });
}
