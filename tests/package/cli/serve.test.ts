import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addressOf, refusal, root, start } from './run.ts';

const serve = () => addressOf(start(['serve', '--port', '0']));

/** Unlike `fetch`, sends the path and the Host header just as they are given. */
async function statusOf(address: string, options: object) {
  const [response] = await once(request(address, options).end(), 'response');
  response.resume();
  return response.statusCode;
}

test('it serves the page on loopback', async () => {
  const address = await serve();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await fetch(`${address}?from=course`);
  expect(response.headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect((await response.text()) === readFileSync(join(root, 'dist/index.html'), 'utf8')).toBe(
    true,
  );
});

test('it serves nothing else, and to no other name', async () => {
  const address = await serve();
  const paths = [
    '/../package.json',
    '/%2e%2e/package.json',
    '/cli/gradus.js',
    '/api/',
    '/%',
    '/a.js',
  ];
  for (const path of paths) expect(await statusOf(address, { path }), path).toBe(404);
  expect(await statusOf(address, { method: 'POST' })).toBe(405);
  expect(await statusOf(address, { headers: { host: 'site.invalid' } })).toBe(403);
  expect(await statusOf(address, { method: 'HEAD' })).toBe(200);
});

test('a port that is taken is reported', async () => {
  const { port } = new URL(await serve());
  expect(refusal(['serve', '--port', port])).toContain('already in use');
});

test('Ctrl-C ends it', async () => {
  const server = start(['serve', '--port', '0']);
  await addressOf(server);
  server.kill('SIGINT');
  expect(await once(server, 'exit')).toEqual([null, 'SIGINT']);
});
