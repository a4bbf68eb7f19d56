import { type Locale, locales } from '../../runtime/locales.ts';
import { readRecord, writeRecord } from '../storage/local.ts';

const key = 'language';

export function rememberLocale(locale: string): void {
  writeRecord(key, { locale });
}

/** The locale that the reader last chose, or else the first that their browser asks for. */
export function readersLocale(): Locale {
  const chosen = locales.find((locale) => locale === readRecord(key)?.locale);
  if (chosen) return chosen;
  const tag = navigator.languages.find((language) => /^(en|zh)\b/i.test(language)) ?? 'en';
  if (!/^zh/i.test(tag)) return 'en';
  return /-(hant|tw|hk|mo)\b/i.test(tag) && !/-hans\b/i.test(tag) ? 'zh-tw' : 'zh-cn';
}
