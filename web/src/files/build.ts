import type { Plugin } from 'vite';
import { hostingFiles } from './hosting/hosting-files.ts';
import { licenceNotices, outline } from './hosting/page-parts.ts';

/** They follow the plugins that inline the page and write its content security policy. */
export const plugins: Plugin[] = [licenceNotices(), hostingFiles(), outline()];
