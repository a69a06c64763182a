import { download } from '../../components/download.ts';
import { filledOutline, OUTLINE, OWN } from './names.ts';

/** Hands out the file that the build wrote, byte for byte, with nothing of the user's in it. */
export function downloadPage(): void {
  const outline = decodeURIComponent(document.getElementById(OUTLINE)?.textContent ?? '');
  const texts = Array.from(document.querySelectorAll(`[${OWN}]`), (part) => part.textContent);
  download('gradus.html', filledOutline(outline, texts), 'text/html;charset=utf-8');
}
