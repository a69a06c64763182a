// A workbook is a ZIP archive of XML parts. Ready-made readers allocate by the addresses and sizes
// that a file claims, so the few parts needed come straight from the ZIP and XML libraries.

import { Unzip, UnzipInflate } from 'fflate';
import { inputError } from '../../input/faults.ts';
import { feed, joined, sizeGuard } from '../../input/inflate.ts';
import { decode } from '../../input/text.ts';
import { GradusError } from '../../model/errors.ts';
import { readXml, type XmlElement } from '../xml.ts';

export interface Archive {
  /** In lower case. */
  readonly names: readonly string[];
  /** Of an XML part. */
  text(path: string): string | undefined;
}

export function damaged(problem: string): GradusError {
  return inputError(`the workbook is damaged: ${problem}`);
}

export function unpack(bytes: Uint8Array): Archive {
  const names: string[] = [];
  const parts = new Map<string, Uint8Array>();
  const guard = sizeGuard('the workbook');
  let open = 0;
  const archive = new Unzip((file) => {
    const name = file.name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
    names.push(name);
    if (!/\.(?:xml|rels)$/.test(name)) return;
    const chunks: Uint8Array[] = [];
    open++;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      chunks.push(guard(chunk));
      if (!final) return;
      parts.set(name, joined(chunks.splice(0)));
      open--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    feed(archive, bytes);
  } catch (error) {
    throw error instanceof GradusError ? error : damaged('it cannot be unpacked');
  }
  if (open > 0) throw damaged('it is cut short');
  const text = (path: string): string | undefined => {
    const part = parts.get(path.toLowerCase());
    return part && decode(part).text;
  };
  return { names, text };
}

/** The text of each element of one name, from its opening tag to its closing tag. */
export function* eachMarkup(xml: string, name: string, part: string): Generator<string> {
  if (/<!(?:DOCTYPE|ENTITY)/.test(xml)) throw inputError('XML that declares entities is not read');
  const opening = new RegExp(`<((?:\\w{1,20}:)?${name})(?=[\\s/>])[^<>]*>`, 'g');
  for (let match = opening.exec(xml); match; match = opening.exec(xml)) {
    if (!match[0].endsWith('/>')) {
      const tag = `</${match[1]}`;
      let closing = xml.indexOf(tag, opening.lastIndex);
      while (closing >= 0 && /[^\s>]/.test(xml[closing + tag.length] ?? ''))
        closing = xml.indexOf(tag, closing + 1);
      if (closing < 0) throw damaged(`${part} is cut short`);
      opening.lastIndex = xml.indexOf('>', closing) + 1 || xml.length;
    }
    yield xml.slice(match.index, opening.lastIndex);
  }
}

/** Parses the elements of one name one by one, since a tree of a whole sheet would be huge. */
export function* eachElement(xml: string, name: string, part: string): Generator<XmlElement> {
  for (const markup of eachMarkup(xml, name, part)) yield readXml(markup, part);
}
