import { OperatorError } from '../../../core/operator-error.js';

function parse(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // An @ after the host shows that a bare / ? or # has cut the password short, and that its rest is taken for a name.
  if (url && !`${url.pathname}${url.search}${url.hash}`.includes('@') && !/%(?![\da-f]{2})/i.test(text)) return url;
  throw new OperatorError(
    'database.url is not a valid URL. Write it as postgres://user:password@host:5432/database, and in the password ' +
      'write / as %2F, ? as %3F, # as %23, @ as %40 and % as %25.',
  );
}

/** `database.url`, which gives its password to the driver alone. */
export class DatabaseUrl {
  /** The host and the database, for messages. */
  readonly label: string;
  readonly #text: string;

  constructor(text: string) {
    const { host, pathname } = parse(text);
    this.label = host + pathname;
    this.#text = text;
  }

  reveal(): string {
    return this.#text;
  }
}
