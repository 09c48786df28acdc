import { SyntaxProblem } from "../syntax-problem.js";

/** The text is not XPath 1.0, but looks like a later version. */
export class NewerSyntax extends SyntaxProblem {}
