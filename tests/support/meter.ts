import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const sizes = new Map();

/** Go's files are published compressed. Hosts compress the rest on the way. */
function compressedSize(url) {
  const path = new URL(url).pathname.replace('/repo/', 'dist/').replace(/\/$/, '/index.html');
  if (!sizes.has(path)) {
    const content = readFileSync(path);
    sizes.set(path, (path.startsWith('dist/go/') ? content : gzipSync(content)).length);
  }
  return sizes.get(path);
}

/** Gives a function for the compressed bytes asked for since its last call, as with an empty cache. */
export function meter(context) {
  const urls = new Set();
  context.on('request', (request) => request.url().startsWith('http') && urls.add(request.url()));
  return () => {
    const bytes = [...urls].reduce((sum, url) => sum + compressedSize(url), 0);
    urls.clear();
    return bytes;
  };
}
