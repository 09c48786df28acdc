/** Something outside the user's files keeps Envoy from running. Its message is shown without a stack trace. */
export class SetupProblem extends Error {}
