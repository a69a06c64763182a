import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

const FOLDER = '/courses/fca 1/gradus/';
const TYPES = { '.js': 'text/javascript', '.webmanifest': 'application/manifest+json' };

export const built = (name: string) =>
  readFileSync(new URL(`../../dist/${name}`, import.meta.url), 'utf8');

/** A static host on the loopback address, with the built page under a sub-path. */
export async function startHost() {
  const names = ['index.html', 'service-worker.js', 'manifest.webmanifest'];
  const files = new Map(names.map((name) => [name, built(name)]));
  const asked: string[] = [];
  const server = createServer((request, response) => {
    if (host.down) return void request.socket.destroy();
    const path = decodeURIComponent(request.url?.split('?')[0] ?? '');
    asked.push(path);
    const name = path.startsWith(FOLDER) ? path.slice(FOLDER.length) || 'index.html' : '';
    response.writeHead(files.has(name) ? 200 : 404, {
      'Content-Type': TYPES[extname(name)] ?? 'text/html; charset=utf-8',
      // As many hosts do: an update must get past it.
      'Cache-Control': 'max-age=600',
    });
    response.end(files.get(name));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const host = {
    origin,
    url: origin + encodeURI(FOLDER),
    files,
    down: false,
    /** The paths asked for, relative to the page's folder. */
    asked: () => [...new Set(asked.map((path) => path.replace(FOLDER, './')))].sort(),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}
