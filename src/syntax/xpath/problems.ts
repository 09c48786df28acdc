import { SyntaxProblem } from "../syntax-problem.js";

/** The text is not XPath 1.0, but looks like a later version. */
export class NewerSyntax extends SyntaxProblem {}

/** A name that nothing declares, which is an error in every version. */
export class UndeclaredName extends SyntaxProblem {}
