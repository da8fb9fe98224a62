/** A mistake that the operator can mend. Its message says what, where and what to do, so it is shown without a stack. */
export class OperatorError extends Error {}
