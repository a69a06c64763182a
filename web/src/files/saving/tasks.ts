import {
  type Gradus,
  GradusError,
  type Project,
  readProject,
  writeProject,
} from '../../../../wasm/src/internal.ts';

/** FNV-1a and the length: enough to tell that one file or link was opened twice. */
function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `${text.length}:${hash >>> 0}`;
}

export function packWork(_gradus: Gradus, project: Project): { text: string; digest: string } {
  const input = { ...project, base: undefined };
  const digest = digestOf(JSON.stringify({ ...input, views: { ...project.views, page: null } }));
  try {
    return { text: writeProject(project), digest };
  } catch (error) {
    // A base that does not fit can be computed again.
    if (error instanceof GradusError) return { text: writeProject(input), digest };
    throw error;
  }
}

export function unpackWork(_gradus: Gradus, text: string): Project {
  return readProject(text);
}
