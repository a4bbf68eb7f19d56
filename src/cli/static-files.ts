import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { createGzip } from 'node:zlib';
import sirv from 'sirv';

export type Handler = (request: IncomingMessage, response: ServerResponse) => void;

const compressible = /^text\/|javascript|json|xml|wasm/;

/** Answers as a static host would for a site in `folder` that was built for the path `base`. */
export function staticFiles(folder: string, base: string): Handler {
  // `dev` looks at the disk for each request, so that a new build needs no restart.
  const send = sirv(folder, { dev: true, etag: true, extensions: ['html'] });
  return (request, response) => {
    const [path = '', query] = (request.url ?? '').split('?', 2);
    const redirect = (to: string) =>
      response.writeHead(302, { Location: query ? `${to}?${query}` : to }).end();
    const notFound = () => {
      request.url = '/404.html';
      delete request.headers['if-none-match'];
      send(request, encoded(request, response, 404), () => void response.writeHead(404).end());
    };
    if (!`${path}/`.startsWith(base)) return path === '/' ? redirect(base) : notFound();
    const inside = `/${path.slice(base.length)}`;
    const isFolder = /^[\w/-]*$/.test(inside) && existsSync(join(folder, inside, 'index.html'));
    if (isFolder && !path.endsWith('/')) return redirect(`/${path}/`.replace(/\/+/g, '/'));
    request.url = inside;
    send(request, encoded(request, response), notFound);
  };
}

/** A stand-in for `response` that gzips text on its way out, and can replace the status. */
function encoded(
  request: IncomingMessage,
  response: ServerResponse,
  status?: number,
): ServerResponse {
  const accepted = /\bgzip\b/.test(request.headers['accept-encoding'] ?? '');
  // A range would count uncompressed bytes. A server may always answer with the whole file.
  delete request.headers.range;
  const body = new PassThrough();
  const writeHead = (code: number, headers: OutgoingHttpHeaders = {}) => {
    const gzip = accepted && compressible.test(String(headers['Content-Type']));
    if (gzip) {
      delete headers['Content-Length'];
      Object.assign(headers, { 'Content-Encoding': 'gzip', Vary: 'Accept-Encoding' });
    }
    headers['Content-Type'] ||= 'application/octet-stream';
    response.writeHead(status ?? code, headers);
    (gzip ? body.pipe(createGzip()) : body).pipe(response);
  };
  // Lets go of the file when the client leaves early.
  response.on('close', () => body.unpipe().resume());
  return Object.assign(body, { writeHead, getHeader() {} }) as unknown as ServerResponse;
}
