export { readProject, writeProject } from './file.ts';
export { decodeShareLink, encodeShareLink, isShareLink } from './link.ts';
export { PROJECT_VERSION, type Project } from './types.ts';
