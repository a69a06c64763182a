/** Hands the user a file. */
export function download(name: string, content: BlobPart, type = 'text/plain;charset=utf-8'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A title as a file's name that every system accepts. */
export function fileName(title: string, extension: string): string {
  const stem = title.replace(/[^\p{L}\p{N}_]+/gu, '-').replace(/^-|-$/g, '');
  return `${stem.slice(0, 80) || 'gradus'}.${extension}`;
}
