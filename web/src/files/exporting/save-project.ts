import { GradusError, type Project } from '../../../../wasm/src/internal.ts';
import { download, fileName } from '../../components/download.ts';
import { sentence } from '../../components/message.tsx';
import { chosenWording } from '../../components/rule.tsx';
import { currentDocument } from '../../store/document.ts';
import { notify } from '../../store/notices.ts';
import { finishOpenEdit } from '../../store/open-edit.ts';
import { currentBase } from '../../store/result.ts';
import { asError, type Client, connect } from '../../worker/client.ts';
import { projectOf } from '../project.ts';

export const PROJECT_ENDING = 'gradus.json';

/** The wording may be this device's choice, and whoever opens the project should see the same. */
export function currentProject(): Project {
  const document = currentDocument.peek();
  const screen = { ...document.screen, wording: chosenWording.peek() };
  return projectOf({ ...document, screen }, currentBase.peek());
}

/** A base too large for the file is left out, with a notice. */
export async function writeProjectFile({ tasks }: Client, project: Project): Promise<Blob> {
  try {
    return await tasks.writeFile({ project });
  } catch (error) {
    if (!project.base || !(error instanceof GradusError) || error.code !== 'too-large') throw error;
    const text = 'The base is too large for a project file and was left out. Export it as rules.';
    notify({ tone: 'warning', text });
    return tasks.writeFile({ project: { ...project, base: undefined } });
  }
}

/** Downloads the project file, with no dialog. */
export async function saveProject(): Promise<void> {
  finishOpenEdit();
  const project = currentProject();
  try {
    const file = await writeProjectFile(connect(), project);
    download(fileName(project.title, PROJECT_ENDING), file, 'application/json');
  } catch (error) {
    notify({ tone: 'error', text: sentence(asError(error).message) });
  }
}
