// Keeps a hosted page working offline. The network is asked first, so an update arrives with the
// next visit, and the kept copy answers when the network fails or dawdles. The host's other files
// are left alone.

import { VERSION } from './names.ts';

// The project is checked against the DOM's types, which lack those of service workers.
interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const PAGE_VERSION: string;
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(): Promise<{ postMessage(message: unknown): void }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** Milliseconds for which the network is waited for, when there is a copy. */
const PATIENCE = 1500;

const FOLDER = self.registration.scope;
const PAGE = `${FOLDER}index.html`;
const CACHE = 'gradus';

/** False for what is not Gradus, such as an error or a form to log in with. */
async function keep(response: Response): Promise<boolean> {
  const html = response.ok ? await response.text() : '';
  if (!html.includes(`id="${VERSION}"`)) return false;
  // A response that came by a redirect could not answer a navigation, so a new one is kept.
  await (await caches.open(CACHE)).put(PAGE, new Response(html, { headers: response.headers }));
  return true;
}

async function install(): Promise<void> {
  const kept = await keep(await fetch(PAGE, { cache: 'no-cache' }));
  if (!kept) throw new Error(`${PAGE} is not Gradus.`);
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  await self.clients.claim();
  for (const page of await self.clients.matchAll()) page.postMessage({ gradus: PAGE_VERSION });
}

async function answer(fresh: Promise<Response>): Promise<Response> {
  const copy = await caches.match(PAGE, { cacheName: CACHE }).catch(() => undefined);
  if (!copy) return fresh;
  return Promise.race([
    fresh.then(
      (response) => (response.status >= 500 ? copy : response),
      () => copy,
    ),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE, copy)),
  ]);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [address] = request.url.split(/[?#]/);
  if (request.mode !== 'navigate' || request.method !== 'GET') return;
  if (address !== FOLDER && address !== PAGE) return;
  const fresh = fetch(request, { cache: 'no-cache' });
  event.waitUntil(fresh.then((response) => keep(response.clone())).catch(() => {}));
  event.respondWith(answer(fresh));
});
