import {
  type Gradus,
  type LogicTables,
  readLogic,
  writeLogic,
} from '../../../../wasm/src/internal.ts';
import { bytesOf } from '../../components/document/tasks.ts';

async function readLogicFile(_gradus: Gradus, file: Blob): Promise<LogicTables> {
  return readLogic(await bytesOf(file));
}

function logicFileText(_gradus: Gradus, logic: LogicTables): string {
  return writeLogic(logic);
}

export const tasks = { readLogicFile, logicFileText };
