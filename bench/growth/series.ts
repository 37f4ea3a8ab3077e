import type { Answer, Editor } from '../lsp/editor.js';
import { type Percentiles, percentiles } from '../support/statistics.js';
import type { Typing } from '../swift/probes.js';

export interface Limits {
  /** A series ends at so many samples, or when it has taken so many seconds. */
  readonly samples: number;
  readonly seconds: number;
}

/** The share of both limits that is spent before a series, untimed. */
const WARM_UP = 0.5;

export interface Series {
  readonly times: Percentiles | undefined;
  /** How many of the answers held the expected word. */
  readonly right: number;
  readonly failure: string | undefined;
}

/** Types, completes, and takes the typing back. */
export async function ask(editor: Editor, typing: Typing): Promise<Answer & { isRight: boolean }> {
  const answer = await editor.complete(typing.changes, typing.cursor);
  editor.change(typing.undo);
  return { ...answer, isRight: answer.words.includes(typing.word) };
}

async function collect(editor: Editor, next: () => Typing, samples: number, seconds: number) {
  const answers = [];
  const deadline = performance.now() + seconds * 1000;
  do answers.push(await ask(editor, next()));
  while (answers.length < samples && performance.now() < deadline && !editor.hasEnded);
  return answers;
}

export async function series(editor: Editor, next: () => Typing, { samples, seconds }: Limits): Promise<Series> {
  await collect(editor, next, samples * WARM_UP, seconds * WARM_UP);
  const answers = await collect(editor, next, samples, seconds);
  return {
    times: percentiles(answers.filter(({ failure }) => !failure).map(({ ms }) => ms)),
    right: answers.filter(({ isRight }) => isRight).length,
    failure: answers.find(({ failure }) => failure)?.failure,
  };
}
