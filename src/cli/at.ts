import { resolve } from 'node:path';
import { completionsAt, type Position } from '../ide/index.js';
import { bundledParser } from '../node/assets.js';
import { surveyAround } from '../node/layout.js';
import { Project } from '../node/project.js';
import { readSource } from '../node/read-source.js';
import { jsonItems, table } from './items.js';
import { parseQuery } from './options.js';
import { printJson, TERMINAL, UsageError, warn } from './terminal.js';

/** Completes at one place of a file, which sees its package, or else the files beside it. */
export async function runAt(args: readonly string[]): Promise<number> {
  const { operand, isJson, limit, settings } = parseQuery(args, 'at [--json] FILE:LINE:COLUMN');
  const [, file, line, column] = /^(.+):(\d+):(\d+)$/s.exec(operand) ?? [];
  if (file === undefined) throw new UsageError(`'${operand}' is not of the form FILE:LINE:COLUMN`);
  const text = readSource(file);
  const position = positionIn(text, file, Number(line), Number(column));
  const path = resolve(file);
  const project = new Project(await bundledParser(), settings, TERMINAL);
  project.load(surveyAround(path));
  await project.indexer.finished();
  const known = project.knownPath(path);
  project.sources.open(known, text);
  project.adviseOnImports(known).forEach(warn);
  const completions = completionsAt(project.sources.viewAt(known, position), { limit });
  if (isJson) printJson({ items: jsonItems(completions), isIncomplete: completions.isIncomplete });
  else process.stdout.write(table(completions));
  project.indexer.writeCache();
  return 0;
}

/** Lines and columns count from 1, and columns in UTF-16 units. */
function positionIn(text: string, file: string, line: number, column: number): Position {
  const lines = text.split(/\r\n?|\n/);
  const length = lines[line - 1]?.length;
  if (length === undefined)
    throw new UsageError(`Line ${line} is outside ${file}, which has lines 1 to ${lines.length}`);
  if (column < 1 || column > length + 1) {
    throw new UsageError(`Column ${column} is outside line ${line} of ${file}, which has columns 1 to ${length + 1}`);
  }
  return { line: line - 1, character: column - 1 };
}
