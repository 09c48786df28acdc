export const EXIT = {
  done: 0,
  /** The input has errors, and nothing was written. */
  inputErrors: 1,
  wrongUsage: 2,
  /** A check that was asked for did not hold. */
  checkFailed: 3,
} as const;

/** Ends a command with one line of explanation and no stack trace. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode: number = EXIT.inputErrors) {
    super(message);
    this.exitCode = exitCode;
  }
}
