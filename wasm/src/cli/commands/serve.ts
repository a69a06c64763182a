import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { Command } from 'commander';
import { GradusError } from '../../model/errors.ts';
import { wholeNumber } from '../arguments.ts';
import { examples } from '../help.ts';
import { codeOf, reasonOf } from '../io/descriptors.ts';
import { print } from '../io/output.ts';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;

/** The page and what stands beside it for hosting. The package's own code is in folders below. */
const APPLICATION = new URL('..', import.meta.url);
const FILE_NAME = /^\/([\w-]+\.\w+)?$/;
const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.webmanifest', 'application/manifest+json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
]);

/** Another name means that some site has pointed its own domain at this machine. */
const LOOPBACK_NAME = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, body: string | Buffer, type = 'text/plain'): void => {
    response.writeHead(status, {
      'Content-Type': type,
      'Content-Length': Buffer.byteLength(body),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      Allow: 'GET, HEAD',
    });
    response.end(body);
  };
  if (!LOOPBACK_NAME.test(request.headers.host ?? HOST)) return send(403, 'Forbidden\n');
  if (request.method !== 'GET' && request.method !== 'HEAD') return send(405, 'Not allowed\n');
  const match = FILE_NAME.exec(request.url?.split('?')[0] ?? '');
  const name = match ? (match[1] ?? 'index.html') : '';
  const type = TYPES.get(extname(name));
  const body = type && (await readFile(new URL(name, APPLICATION)).catch(() => undefined));
  return body ? send(200, body, type) : send(404, 'Not found\n');
}

/** Resolves to the port taken. */
function listen(port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer(answer).once('error', reject);
    server.listen(port, HOST, () => resolve((server.address() as AddressInfo).port));
  });
}

async function serve({ port }: { port?: number }): Promise<void> {
  if (!existsSync(new URL('index.html', APPLICATION))) {
    throw new GradusError('input', 'the page is not built; run `npm run build`');
  }
  const taken = await listen(port ?? USUAL_PORT).catch((error) => {
    if (port === undefined && codeOf(error) === 'EADDRINUSE') return listen(0);
    const message = `--port: cannot listen on ${HOST}:${port ?? USUAL_PORT}: ${reasonOf(error)}`;
    throw new GradusError('option', message, { option: 'port' });
  });
  print([`Gradus is at http://${HOST}:${taken}/ (Ctrl-C stops it)\n`]);
}

export const serveCommand = new Command('serve')
  .summary('serve the page on this machine')
  .description(`Serves the page on ${HOST}, where only this machine can reach it.`)
  .option(
    '-p, --port <number>',
    `0 takes any free port (default: ${USUAL_PORT} if it is free)`,
    wholeNumber(0, 65_535),
  )
  .addHelpText('after', examples('serve', 'serve --port 8080'))
  .action(serve);
