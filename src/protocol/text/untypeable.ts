/** The characters that the game lets nobody type. */
export const UNTYPEABLE: RegExp = /[^ -~\u0080-\uffff]|§/;
