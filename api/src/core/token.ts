/** A class, abstract or not, used as the name of what it makes: a service to inject or an event to listen for. */
export type Token<T> = abstract new (...args: never[]) => T;
