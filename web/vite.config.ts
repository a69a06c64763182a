import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { packedScripts, purePackage } from './packing.ts';
import { plugins } from './src/files/build.ts';
import { rewritingPage } from './src/files/hosting/page-parts.ts';

// A browser decodes and parses the page much faster if all of it is ASCII.
const rolldownOptions = { output: { charset: 'ascii' } } as const;

function asciiStyles(): Plugin {
  const escaped = (character: string): string => `\\${character.codePointAt(0)?.toString(16)} `;
  return rewritingPage('ascii-styles', (html) =>
    html.replace(/<style rel[^>]*>[\s\S]*?<\/style>/, (style) =>
      style.replace(/\P{ASCII}/gu, escaped),
    ),
  );
}

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  plugins: [purePackage(), viteSingleFile(), asciiStyles(), packedScripts(), ...plugins],
  // Chromium refuses module workers on a page opened from disk.
  worker: { format: 'iife', rolldownOptions },
  build: {
    outDir: '../dist',
    emptyOutDir: false,
    modulePreload: false,
    target: 'es2022',
    rolldownOptions,
  },
});
