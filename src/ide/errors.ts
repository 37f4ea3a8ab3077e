/** A call that the workspace cannot serve. Its message is for the user. */
export class WorkspaceError extends Error {
  override readonly name = 'WorkspaceError';

  constructor(
    readonly code: 'unknownDocument' | 'invalidPosition' | 'limit',
    message: string,
  ) {
    super(message);
  }
}
