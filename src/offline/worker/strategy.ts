import { Strategy, type StrategyHandler } from 'workbox-strategies';
import { isPage, kindOf, unpackedKey, wasmType } from '../deploy.ts';
import { cached, cacheName, keyOf } from './cache.ts';
import { put, verified } from './files.ts';
import { notSavedPage } from './not-saved.ts';
import { base, pathOf, scope, type RequestEvent } from './scope.ts';

/** Pages that came from a deploy other than this one. They must not get this one's files. */
const foreignPages = new Set<string>();

const ignore = () => undefined;

/** Cache first. What comes from the network is passed on, and kept if it is what was published. */
export class VerifiedCacheFirst extends Strategy {
  protected async _handle(request: Request, handler: StrategyHandler): Promise<Response> {
    const event = handler.event as RequestEvent;
    const path = pathOf(request.url)!;
    const navigation = request.mode === 'navigate';
    const kind = kindOf(path);
    if (!keyOf(path) || (!kind && !navigation && foreignPages.has(event.clientId))) {
      return fromOtherDeploy(request, path);
    }
    if (request.headers.get('Accept') === wasmType) {
      const unpacked = await caches.match(unpackedKey(request.url), { cacheName }).catch(ignore);
      if (unpacked) return unpacked;
    }
    // Go's downloader retries like this when the bytes that it got were wrong.
    const hit = kind && request.cache === 'reload' ? undefined : await cached(path).catch(ignore);
    if (hit) return hit;

    const keep = (good?: Response) =>
      void handler.waitUntil(Promise.resolve(good && put(path, good)).catch(ignore));
    if (kind) {
      // These are large, so they stream through while a copy is checked.
      const response = await handler.fetch(request);
      void handler.waitUntil(verified(path, response.clone()).then(keep, ignore));
      return response;
    }
    try {
      let response = await handler.fetch(request);
      let good = await verified(path, response.clone());
      if (!good && response.ok) {
        // The HTTP cache may hold the last deploy's copy, or a damaged one.
        response = await fetch(base + path, { cache: 'reload', redirect: 'manual' });
        good = await verified(path, response.clone());
      }
      keep(good?.clone());
      if (good) return good;
      if (navigation) foreignPages.add(event.resultingClientId);
      void handler.waitUntil(scope.registration.update().catch(ignore));
      return response;
    } catch (error) {
      if (navigation) return notSavedPage(path);
      throw error;
    }
  }
}

/** A request that this deploy has no file for: from a tab of an older or newer one, or mistyped. */
async function fromOtherDeploy(request: Request, path: string): Promise<Response> {
  const kept = () => caches.match(base + path, { cacheName, ignoreSearch: true }).catch(ignore);
  if (request.mode !== 'navigate') {
    // Scripts and styles are named after their content, so any copy is the right one.
    return (path.startsWith('_astro/') && (await kept())) || fetch(request);
  }
  if (!isPage(path) && keyOf(`${path}/`))
    return Response.redirect(request.url.replace(/[?#]|$/, '/$&'));
  return fetch(request).catch(() => notSavedPage(path));
}
