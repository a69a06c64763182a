// Build plugins that add blocks of text to the finished page. They leave its script alone.

import type { Plugin, Rolldown } from 'vite';
import { thirdPartyNotices } from '../../../../wasm/scripts/notices.mjs';
import { filledOutline, LICENCES, OUTLINE, OWN } from './names.ts';

type Rewrite = (html: string, context: Rolldown.PluginContext) => string | Promise<string>;

export function rewritingPage(name: string, rewrite: Rewrite): Plugin {
  return {
    name: `gradus:${name}`,
    enforce: 'post',
    generateBundle: {
      order: 'post',
      async handler(_options, bundle) {
        const page = bundle['index.html'];
        if (page?.type !== 'asset') return this.error('The bundle has no index.html.');
        page.source = await rewrite(String(page.source), this);
      },
    },
  };
}

export function withBlock(html: string, id: string, text: string): string {
  if (/<\/script|<!--/i.test(text)) throw new Error(`The text of ${id} would end its element.`);
  const end = html.lastIndexOf('</body>');
  // A parser would change other line ends, and the page's copy of itself would differ.
  const block = `<script type="text/plain" id="${id}">${text.replace(/\r\n?/g, '\n')}</script>`;
  return `${html.slice(0, end)}${block}\n${html.slice(end)}`;
}

/** The notices of every package that has code in the page or in its worker. */
export function licenceNotices(): Plugin {
  const bundled = new Set<string>();
  const renderChunk = (_code: string, { modules }: Rolldown.RenderedChunk): null => {
    for (const [id, { renderedLength }] of Object.entries(modules)) {
      if (renderedLength > 0) bundled.add(id);
    }
    return null;
  };
  return {
    ...rewritingPage('licences', (html) => withBlock(html, LICENCES, thirdPartyNotices(bundled))),
    renderChunk,
    config: () => ({ worker: { plugins: () => [{ name: 'gradus:worker-modules', renderChunk }] } }),
  };
}

/**
 * The page may fetch nothing, not even itself, and its DOM is changed by use and by extensions. So
 * it carries its markup with the scripts and styles left empty, from which it rebuilds its file.
 */
export function outline(): Plugin {
  return rewritingPage('outline', (html) => {
    const texts: string[] = [];
    const markup = withBlock(html, OUTLINE, '').replace(
      /<(script|style)\b([^>]*)>([\s\S]*?)<\/\1>/g,
      (_, tag: string, attributes: string, text: string) => {
        texts.push(text);
        return `<${tag}${attributes} ${OWN}></${tag}>`;
      },
    );
    return filledOutline(markup, texts.with(-1, encodeURIComponent(markup)));
  });
}
