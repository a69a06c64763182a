// What can be exported. The view on the screen says what it shows, and Export and Print do the rest.

import { signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { JobContext, Report } from '../../worker/use-job.ts';

export const FORMATS = {
  text: { label: 'Text', ending: 'txt', type: 'text/plain' },
  csv: { label: 'CSV', ending: 'csv', type: 'text/csv' },
  tsv: { label: 'TSV', ending: 'tsv', type: 'text/tab-separated-values' },
  json: { label: 'JSON', ending: 'json', type: 'application/json' },
  cxt: { label: '.cxt', ending: 'cxt', type: 'text/plain' },
  latex: { label: 'LaTeX', ending: 'tex', type: 'application/x-tex' },
  words: { label: 'Words', ending: 'txt', type: 'text/plain' },
  svg: { label: 'SVG', ending: 'svg', type: 'image/svg+xml' },
  png: { label: 'PNG', ending: 'png', type: 'image/png' },
  tikz: { label: 'TikZ', ending: 'tex', type: 'application/x-tex' },
} as const;

export type Format = keyof typeof FORMATS;

export interface Writing extends JobContext<Report> {
  /** LaTeX is wanted without its preamble. */
  readonly fragment: boolean;
}

export interface Offer<Offered extends Format = Format> {
  readonly label: string;
  readonly formats: readonly [Offered, ...Offered[]];
  /** Just what the file holds, or why there is none. The first offer's also heads a printout. */
  readonly about: string;
  readonly warning?: string;
  /** The file's name without its ending. Default: the document's title and the label. */
  readonly name?: string;
  readonly ending?: string;
  /** Its LaTeX cannot be had without the preamble. */
  readonly wholeLatex?: boolean;
  /** Absent when there is nothing to write. */
  write?(format: Offered, writing: Writing): BlobPart | Promise<BlobPart>;
}

const mounted = new Map<object, Offer>();

/** In the order in which they came on the screen. */
export const shownOffers = signal<readonly Offer[]>([]);

/** Offers something for export for as long as it is rendered. It draws nothing. */
export function Exportable<Offered extends Format>(offer: Offer<Offered>): null {
  const key = useRef();
  useLayoutEffect(() => {
    shownOffers.value = [...mounted.set(key, offer).values()];
  });
  useLayoutEffect(
    () => () => {
      mounted.delete(key);
      shownOffers.value = [...mounted.values()];
    },
    [],
  );
  return null;
}
