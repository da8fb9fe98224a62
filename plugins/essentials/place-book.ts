import { arg, CommandError, text } from '@froglight/api';
import type { Arg, Messages, Store, Text } from '@froglight/api';
import { checkVersion } from './place.js';
import type { Place } from './place.js';

const NAME = /^[\p{L}\p{N}_-]{1,32}$/u;

/** Named places under one key of the store: the warps, or one player's homes. */
export class PlaceBook {
  constructor(
    private readonly store: Store,
    private readonly key: string,
    private readonly messages: Messages,
  ) {}

  async names(): Promise<string[]> {
    return [...(await this.read()).keys()].sort();
  }

  async get(name: string): Promise<Place | undefined> {
    return (await this.read()).get(name);
  }

  /** Adds or moves a place. A new name beyond `limit` is refused. */
  set(name: string, place: Place, limit: number = Infinity): Promise<void> {
    return this.change(name, (places) => {
      if (!places.has(name) && places.size >= limit) {
        throw new CommandError(this.messages.t('home.limit', { limit }));
      }
      places.set(name, place);
    });
  }

  /** Says whether there was such a place. */
  async delete(name: string): Promise<boolean> {
    let found = false;
    await this.change(name, (places) => (found = places.delete(name)));
    return found;
  }

  private async read(): Promise<Map<string, Place>> {
    return new Map(await this.store.get<[string, Place][]>(this.key));
  }

  /** `update` is atomic, so two quick commands can neither undo each other nor slip past the limit. */
  private async change(name: string, edit: (places: Map<string, Place>) => void): Promise<void> {
    await this.store.update<[string, Place][]>(this.key, (entries) => {
      const places = new Map(entries);
      checkVersion(places.get(name), this.messages);
      edit(places);
      return [...places];
    });
  }
}

/** The name of a home or warp, in lower case. */
export function placeName(messages: Messages): Arg<string> {
  return arg.custom('name', {
    parse: (input) => (NAME.test(input) ? input.toLowerCase() : undefined),
    expected: messages.t('place.name-expected'),
  });
}

/** Names in a row, each of which runs `/COMMAND NAME` when it is clicked. */
export function clickableNames(command: string, names: readonly string[]): Text {
  return text.join(names.map((name) => text(name).color('aqua').click('run_command', `/${command} ${name}`)));
}
