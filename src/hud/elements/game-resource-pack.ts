import { randomUUID } from 'node:crypto';
import type { Player, ResourcePackOptions, ResourcePackStatus } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import { checkOptions, shown } from '../../world/checks.js';
import { checkFlag, checkText } from '../option-checks.js';
import { ResourcePackPart } from '../parts/resource-pack-part.js';
import type { ResourcePackSource } from '../parts/resource-pack-part.js';
import { checkPlayer } from '../screens.js';
import type { Screens } from '../screens.js';
import { ScreenElement } from './screen-element.js';

const MAX_URL_LENGTH = 8192;

function checkUrl(url: string): string {
  const isWeb = typeof url === 'string' && /^https?:\/\//i.test(url) && URL.canParse(url);
  if (isWeb && url.length <= MAX_URL_LENGTH) return url;
  throw new RangeError(`A resource pack's url must be an http or https address, not ${shown(url)}.`);
}

function checkHash(hash: string): string {
  if (typeof hash === 'string' && /^[0-9a-f]{40}$/i.test(hash)) return hash.toLowerCase();
  throw new RangeError(`A resource pack's hash must be a SHA-1 of 40 hex digits, not ${shown(hash)}.`);
}

export class GameResourcePack extends ScreenElement implements ResourcePackSource {
  readonly offer: UpdateOf<'resourcePack'>;

  constructor(screens: Screens, options: ResourcePackOptions) {
    super(screens, ResourcePackPart);
    checkOptions("A resource pack's options", options, ['url', 'hash', 'required', 'prompt']);
    const { url, hash, required = false, prompt } = options;
    this.offer = {
      type: 'resourcePack',
      uuid: randomUUID(),
      url: checkUrl(url),
      hash: hash === undefined ? '' : checkHash(hash),
      required: checkFlag('required', required),
      prompt: prompt === undefined ? undefined : checkText("A resource pack's prompt", prompt),
    };
  }

  get url(): string {
    return this.offer.url;
  }

  statusOf(player: Player): ResourcePackStatus | undefined {
    return (this.partOf(checkPlayer(player)) as ResourcePackPart | undefined)?.answers.get(this);
  }
}
