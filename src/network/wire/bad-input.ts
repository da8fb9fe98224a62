/** The other end broke a rule. The message completes the log line "Closed the connection from ...: ". */
export class BadInput extends Error {}
