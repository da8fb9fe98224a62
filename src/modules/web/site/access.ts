import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { WebSettings } from '../settings.js';
import { HttpError } from './http-error.js';

const PROXY_HEADER = /^(forwarded|via|x-forwarded-.*|x-real-ip|cf-connecting-ip|true-client-ip)$/;

function isLoopback(host: string): boolean {
  if (isIP(host)) return /^(::ffff:)?127\.|^::1$/.test(host);
  return host === 'localhost' || host.endsWith('.localhost');
}

function hostOf({ headers }: IncomingMessage): string {
  const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+?)\.?)(?::\d+)?$/i.exec(headers.host ?? '') ?? [];
  return (bracketed ?? plain ?? '').toLowerCase();
}

function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const given = /^Bearer (.+)$/i.exec(headers.authorization ?? '')?.[1];
  if (token === '' || given === undefined) return false;
  const [first, second] = [given, token].map((text) => createHash('sha256').update(text).digest());
  return timingSafeEqual(first, second);
}

/**
 * Refuses a name that the operator has not listed. Any website can point a name of its own at this machine, and would
 * then read the page through its visitors' browsers.
 */
export function checkHost(request: IncomingMessage, { hostnames, host: bound, token }: WebSettings): void {
  const host = hostOf(request);
  if (isIP(host) || isLoopback(host) || hasToken(request, token)) return;
  if ([bound, ...hostnames].some((name) => name === '*' || name.toLowerCase() === host)) return;
  throw new HttpError(403, `This page is not served under the name "${host}". Add it to web.hostnames to allow it.`);
}

/** A proxy on this machine makes everybody come from loopback, so any sign of one ends the trust in that. */
function isFromThisMachine(request: IncomingMessage, { hostnames }: WebSettings): boolean {
  const proxied =
    hostnames.length > 0 ||
    // nginx adds no header unless it is told to, but has long spoken HTTP/1.0, which no browser does.
    request.httpVersion === '1.0' ||
    Object.keys(request.headers).some((name) => PROXY_HEADER.test(name));
  return !proxied && isLoopback(request.socket.remoteAddress ?? '') && isLoopback(hostOf(request));
}

/** Whether error details and file paths may be shown. */
export function isTrusted(request: IncomingMessage, settings: WebSettings): boolean {
  return hasToken(request, settings.token) || (settings.trustLoopback && isFromThisMachine(request, settings));
}
