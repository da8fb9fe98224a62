/** What happens when a player clicks text. A command begins with its slash, and the first page is 1. */
export type ClickAction =
  | { readonly action: 'open_url' | 'run_command' | 'suggest_command' | 'copy_to_clipboard'; readonly value: string }
  | { readonly action: 'change_page'; readonly value: number };

const WEB_ADDRESS = /^https?:\/\/[^\s/]/i;
// Java's URI class refuses these, and a client that cannot decode a message disconnects.
const ILLEGAL_IN_URI = /[^\w\-.~:/?@!$&'()*+,;=%]|%(?![0-9a-f]{2})/gi;

/** The action in a form that every client decodes, or `undefined` if it has none. */
export function safeClick(click: ClickAction): ClickAction | undefined {
  switch (click.action) {
    case 'open_url':
      return WEB_ADDRESS.test(click.value) && URL.canParse(click.value)
        ? { action: click.action, value: strictUrl(new URL(click.value)) }
        : undefined;
    case 'run_command':
    case 'suggest_command':
      return { action: click.action, value: String(click.value).replace(/[\p{Cc}§]/gu, '') };
    case 'copy_to_clipboard':
      return { action: click.action, value: String(click.value) };
    case 'change_page':
      return Number.isInteger(click.value) && click.value >= 1 && click.value < 2 ** 31
        ? { action: click.action, value: click.value }
        : undefined;
    default:
      return undefined;
  }
}

function strictUrl(url: URL): string {
  const escape = (part: string): string => part.replace(ILLEGAL_IN_URI, (character) => encodeURIComponent(character));
  const host = url.host.startsWith('[') ? url.host : escape(url.host);
  const fragment = url.hash === '' ? '' : `#${escape(url.hash.slice(1))}`;
  return `${url.protocol}//${host}${escape(url.pathname + url.search)}${fragment}`;
}
