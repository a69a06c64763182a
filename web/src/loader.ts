// The one script that stands in the page as text. It unpacks main.tsx and starts it.
// It is built for old browsers too, so that they can say what they lack.
import { SCRIPT } from './files/hosting/names.ts';
import { gunzipped } from './worker/gunzip.ts';

const TOO_OLD =
  'This browser is too old for Gradus. It needs Safari 16.4 (iOS 16.4 on an iPhone or iPad), Chrome or Edge 110, Firefox 115, or a later version.';
const NO_WEBASSEMBLY =
  'Gradus computes with WebAssembly, which is turned off in this browser. On an iPhone or a Mac, Lockdown Mode does that; you can turn it off for this site.';
const DAMAGED = 'This copy of Gradus is damaged or cut short. Load or download it again.';

function say(text: string): void {
  const message = document.createElement('p');
  message.setAttribute('role', 'alert');
  message.style.margin = '2rem';
  message.textContent = text;
  document.getElementById('app')?.appendChild(message);
}

async function start(): Promise<void> {
  const packed = document.getElementById(SCRIPT)?.textContent ?? '';
  const script = document.createElement('script');
  script.type = 'module';
  script.textContent = new TextDecoder().decode(await gunzipped(packed));
  document.head.appendChild(script);
}

// Every browser that has these two also has WebAssembly's SIMD and exceptions.
addEventListener('DOMContentLoaded', () => {
  if (!('DecompressionStream' in window && 'toSorted' in Array.prototype)) say(TOO_OLD);
  else if (!('WebAssembly' in window)) say(NO_WEBASSEMBLY);
  else start().catch(() => say(DAMAGED));
});
