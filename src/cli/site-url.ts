import { UsageError } from './failure.ts';

export const defaultPort = 4321;

/** The address that `SITE_URL` gives, with a path that ends in a slash. */
export function siteUrl(setting = process.env.SITE_URL): URL {
  const text = setting?.trim() || `http://localhost:${defaultPort}/`;
  const refuse = (problem: string) =>
    new UsageError(`SITE_URL=${text} ${problem}. Write it like https://example.org/repo/.`);
  if (!/^https?:\/\//i.test(text)) throw refuse('does not start with https:// or http://');
  if (!URL.canParse(text)) throw refuse('is not an address');
  const url = new URL(text);
  if (/[?#]/.test(text) || url.username || url.password) {
    throw refuse('has more than an origin and a path');
  }
  if (!/^[\w.~/-]*$/.test(url.pathname)) {
    throw refuse('has a path with characters other than letters, digits and - . _ ~');
  }
  url.pathname = `${url.pathname}/`.replace(/\/+/g, '/');
  return url;
}
