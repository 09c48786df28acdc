/** Thrown by the parsers of the small languages. The front end turns it into a diagnostic at the right column. */
export class SyntaxProblem extends Error {
  constructor(
    message: string,
    /** Where in the parsed text the problem starts, in UTF-16 units. */
    readonly offset: number,
    readonly length: number = 1,
  ) {
    super(message);
  }
}
