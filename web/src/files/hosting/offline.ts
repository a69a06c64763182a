import { notify } from '../../store/notices.ts';
import { saveNow } from '../saving/autosave.ts';
import { MANIFEST, SERVICE_WORKER, VERSION } from './names.ts';

/** Milliseconds: the first base comes before the copy for offline use. */
const AFTER_START = 500;

function offerUpdate({ data }: MessageEvent): void {
  const running = document.getElementById(VERSION)?.textContent;
  if (typeof data?.gradus !== 'string' || data.gradus === running) return;
  notify({
    text: 'A newer Gradus is ready.',
    action: { label: 'Reload', run: () => void saveNow().then(() => location.reload()) },
  });
}

async function register(): Promise<void> {
  navigator.serviceWorker.onmessage = offerUpdate;
  const registration = await navigator.serviceWorker.register(SERVICE_WORKER);
  // A tab may stay open for a whole term.
  const lookForUpdate = (): void => {
    if (!document.hidden) registration.update().catch(() => {});
  };
  addEventListener('visibilitychange', lookForUpdate);
  addEventListener('online', lookForUpdate);
  document.head.append(
    Object.assign(document.createElement('link'), { rel: 'manifest', href: MANIFEST }),
  );
}

/** Only a hosted page that is its folder's index asks for the files beside it. */
export function workOffline(): void {
  if (!location.protocol.startsWith('http') || !/\/(index\.html)?$/.test(location.pathname)) return;
  // Without HTTPS, or without its service worker, the page still works while it is online.
  setTimeout(() => register().catch(() => {}), AFTER_START);
}
