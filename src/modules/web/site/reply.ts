import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

export interface Reply {
  /** 200 by default. */
  readonly status?: number;
  readonly type?: string;
  readonly body?: string | Uint8Array;
  readonly headers?: Readonly<Record<string, string>>;
}

const COMMON_HEADERS = {
  'cache-control': 'private, no-cache',
  'content-security-policy': "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

export function json(value: unknown): Reply {
  return { type: 'application/json; charset=utf-8', body: JSON.stringify(value) };
}

export function plain(status: number, text: string): Reply {
  return { status, type: 'text/plain; charset=utf-8', body: `${text}\n` };
}

export function fingerprint(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url').slice(0, 16);
}

/** A browser that has this very body already is told so instead. */
export function send(request: IncomingMessage, response: ServerResponse, reply: Reply): void {
  const { status = 200, type, body, headers } = reply;
  const etag = status === 200 && body !== undefined ? `"${fingerprint(body)}"` : undefined;
  const known = etag !== undefined && request.headers['if-none-match'] === etag;
  response.statusCode = known ? 304 : status;
  for (const [name, value] of Object.entries({ ...COMMON_HEADERS, ...headers, etag, 'content-type': type })) {
    if (value !== undefined) response.setHeader(name, value);
  }
  response.end(known ? undefined : body);
}
