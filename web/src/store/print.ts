import { signal } from '@preact/signals';

/** While true, lists and tables show everything rather than what is in sight. */
export const printing = signal(false);

addEventListener('beforeprint', () => {
  printing.value = true;
});
addEventListener('afterprint', () => {
  printing.value = false;
});

export function printPage(): void {
  // A script's print() lays the page out before the render that `beforeprint` asks for.
  printing.value = true;
  setTimeout(() => {
    print();
    printing.value = false;
  });
}
