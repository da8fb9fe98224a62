import type { Text } from '@froglight/api';
import { resolveText } from '@froglight/api/host';
import { toComponent } from './component.js';

/** For the server list and the login state, which take JSON. Any protocol number will do, supported or not. */
export function textToJson(text: Text, locale: string | undefined, protocol: number): object {
  return toComponent(resolveText(text, locale), { protocol });
}
