import type { Plugin } from 'vite';

/** They follow the plugins that inline the page and write its content security policy. */
export const plugins: Plugin[] = [];
