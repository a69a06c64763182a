// How long the browser will keep what is saved.
import { computed, signal } from '@preact/signals';

function isFramedByAnother(): boolean {
  try {
    return window.top?.location.origin !== location.origin;
  } catch {
    return true;
  }
}

/** Safari gives a frame from another site storage that works, and ends with the visit. */
export const isTemporary = window.top !== window && isFramedByAnother();

const isPersistent = signal(false);

/** Only when there is work to lose: Firefox puts the question to the user. */
export function askToPersist(): void {
  // Plain HTTP has no storage manager.
  navigator.storage?.persist?.().then(
    (granted) => {
      isPersistent.value = granted;
    },
    () => {},
  );
}

export const durability = computed(() => {
  if (isTemporary) {
    return 'Gradus is inside a page of another site. Some browsers, Safari among them, forget its work when you close them. Export the project to keep it.';
  }
  return isPersistent.value
    ? 'The browser has agreed to keep your work until you clear this site’s data. It is on this device only, so export the project to keep a copy.'
    : 'Your work outlasts a reload, but the browser may clear it: Safari does after seven days of use without a visit here. Export the project to be safe.';
});
