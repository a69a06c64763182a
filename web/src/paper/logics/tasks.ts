import type { Gradus } from '../../../../wasm/src/api/gradus.ts';
import { readLogic, writeLogic } from '../../../../wasm/src/formats/index.ts';
import type { LogicTables } from '../../../../wasm/src/model/values.ts';
import { bytesOf } from '../shared/tasks.ts';

async function readLogicFile(_gradus: Gradus, file: Blob): Promise<LogicTables> {
  return readLogic(await bytesOf(file));
}

function logicFileText(_gradus: Gradus, logic: LogicTables): string {
  return writeLogic(logic);
}

export const tasks = { readLogicFile, logicFileText };
