import { checkBytes, inputError } from '../input/faults.ts';
import { jsonDocument, looksLikeJson, parseJson } from '../input/json.ts';
import type { Source } from '../input/text.ts';
import { decode } from '../input/text.ts';
import { PROJECT_FORMAT, PROJECT_VERSION, type Project } from './types.ts';
import { checkedProject, projectAt } from './validate.ts';

export function readProject(input: Source): Project {
  const { text } = decode(input);
  if (!looksLikeJson(text)) throw inputError('not a project file: expected JSON');
  return projectAt(parseJson(text));
}

/** Refuses a project that could not be opened again; without its base it may fit the limit. */
export function writeProject(project: Project): string {
  const fields = { format: PROJECT_FORMAT, version: PROJECT_VERSION, ...checkedProject(project) };
  const text = [...jsonDocument(Object.entries(fields))].join('');
  checkBytes(text.length, 'the project');
  checkBytes(new TextEncoder().encode(text).length, 'the project');
  // Only the views can nest too deeply.
  parseJson(JSON.stringify({ views: fields.views }));
  return text;
}
