import { arg, CommandError, Commands, text } from '@froglight/api';
import type { CommandSender, MessageValues, PluginInfo, PluginState, Text } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Services } from '../core/services.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { PluginManager } from './plugin-manager.js';

const COLOURS = {
  running: 'green',
  starting: 'yellow',
  disabled: 'gray',
  blocked: 'gold',
  failed: 'red',
} as const satisfies Record<PluginState, string>;

/** How many of a plugin's dearest pieces `/plugin timings` shows, without an id and with one. */
const PIECES = { overview: 3, single: 18 };

function percent(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}

/** `/plugins` and `/plugin`. */
@Component()
export class PluginCommands implements Feature {
  constructor(
    private readonly plugins: PluginManager,
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    // A bundle whose manifest cannot be read goes by its file name, which may hold spaces.
    const id = arg.rest('id').suggest(() => this.plugins.list().map((plugin) => plugin.id));
    const about = (name: string): { permission: string; descriptionKey: string } => ({
      permission: 'froglight.command.plugin',
      descriptionKey: `plugin.about-${name}`,
    });
    const listOptions = { ...about('list'), permission: 'froglight.command.plugins', aliases: ['pl'] };
    commands.register('plugins', listOptions, (sender) => this.#list(sender));
    commands.register('plugin info', { ...about('info'), args: [id] }, (sender, name) =>
      this.#info(sender, this.#known(name)),
    );
    for (const action of ['enable', 'disable', 'reload'] as const) {
      commands.register(`plugin ${action}`, { ...about(action), args: [id] }, (sender, name) =>
        this.#change(sender, action, name),
      );
    }
    commands.register('plugin timings', { ...about('timings'), args: [id.optional()] }, (sender, name) =>
      this.#timings(sender, name),
    );
  }

  #t(key: string, values?: MessageValues): Text {
    return this.messages.t(`plugin.${key}`, values);
  }

  #known(id: string): PluginInfo {
    const plugin = this.plugins.get(id);
    if (!plugin) throw new CommandError(this.#t('unknown', { id }));
    return plugin;
  }

  #state({ state }: PluginInfo): Text {
    return this.#t(`state.${state}`).color(COLOURS[state]);
  }

  #list(sender: CommandSender): void {
    const all = this.plugins.list();
    for (const builtIn of [false, true]) {
      const plugins = all.filter((plugin) => plugin.builtIn === builtIn);
      const names = plugins.flatMap((plugin, index) => {
        const name = text(builtIn || !plugin.version ? plugin.id : `${plugin.id} ${plugin.version}`)
          .color(COLOURS[plugin.state])
          .click('suggest_command', `/plugin info ${plugin.id}`);
        return [index > 0 ? ', ' : '', name, plugin.state === 'running' ? '' : text(' (', this.#state(plugin), ')')];
      });
      sender.sendMessage(this.#t(builtIn ? 'modules' : 'list', { total: plugins.length, names: text(...names) }));
    }
  }

  #info(sender: CommandSender, plugin: PluginInfo): void {
    const { id, version = '', description, file, depends, softDepends, lastError } = plugin;
    const ranges = (record: object): string =>
      Object.entries(record)
        .map((pair) => pair.join(' '))
        .join(', ');
    const users = this.plugins.list().filter((other) => Object.hasOwn({ ...other.depends, ...other.softDepends }, id));
    sender.sendMessage(text(text(`${id} ${version}`.trim()).color('gold'), ': ', this.#state(plugin)));
    if (description) sender.sendMessage(description);
    const details = {
      file,
      depends: ranges(depends),
      'soft-depends': ranges(softDepends),
      dependents: users.map((other) => other.id).join(', '),
      'last-error': lastError?.message,
    };
    for (const [key, value] of Object.entries(details))
      if (value) sender.sendMessage(this.#t(`info.${key}`, { value }));
  }

  async #change(sender: CommandSender, action: 'enable' | 'disable' | 'reload', id: string): Promise<void> {
    const before = this.plugins.list().filter(({ state }) => state === 'running');
    if (action === 'enable' && before.some((plugin) => plugin.id === id)) {
      throw new CommandError(this.#t('already-running', { id }));
    }
    const plugin = await this.plugins[action](id).catch((error) => {
      this.#known(id);
      throw error;
    });
    if (action === 'disable') {
      sender.sendMessage(this.#t('disabled', { id }));
    } else if (plugin.state === 'disabled') {
      throw new CommandError(this.#t('still-disabled', { id }));
    } else if (plugin.state === 'running' && !plugin.lastError) {
      sender.sendMessage(this.#t(action === 'enable' ? 'enabled' : 'reloaded', { id, version: plugin.version ?? '' }));
    } else {
      const key = plugin.state === 'running' ? 'runs-with-error' : 'not-running';
      throw new CommandError(this.#t(key, { id, reason: plugin.lastError?.message ?? '' }));
    }
    const lost = before.filter((other) => other.id !== id && this.plugins.get(other.id)?.state !== 'running');
    if (lost.length > 0) sender.sendMessage(this.#t('also-stopped', { names: lost.map((one) => one.id).join(', ') }));
  }

  #timings(sender: CommandSender, id: string | undefined): void {
    const plugins = id === undefined ? this.plugins.list() : [this.#known(id)];
    const shown = plugins.filter(
      ({ state, builtIn, timings }) => id || timings.length > 0 || (state === 'running' && !builtIn),
    );
    sender.sendMessage(this.#t(shown.length > 0 ? 'timings.heading' : 'timings.none'));
    for (const plugin of shown.sort((a, b) => b.tickShare - a.tickShare)) {
      sender.sendMessage(text(text(plugin.id).color('gold'), ` ${percent(plugin.tickShare)}`));
      for (const timing of plugin.timings.slice(0, id === undefined ? PIECES.overview : PIECES.single)) {
        const line = this.#t('timings.line', {
          share: percent(timing.tickShare),
          kind: this.#t(`kind.${timing.kind}`),
          name: timing.name,
          calls: timing.calls,
          mean: (timing.totalMs / timing.calls).toFixed(2),
          max: timing.maxMs.toFixed(2),
        });
        sender.sendMessage(text('  ', line));
      }
    }
  }
}
