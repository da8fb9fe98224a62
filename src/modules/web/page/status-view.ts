import type { PluginData, ShownStatus, WorldData } from '../page-data.js';
import { avatar, byId, element, fill } from './elements.js';
import { showFailure, showHealth } from './health.js';
import { getJson, poll } from './requests.js';
import { tickChart } from './tick-chart.js';
import { writeLink } from './view-link.js';

const TOKEN_KEY = 'froglight-token';

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 2 ** 20).toLocaleString('en')} MB`;
}

function duration(seconds: number): string {
  const [days, hours, minutes] = [seconds / 86_400, (seconds / 3600) % 24, (seconds / 60) % 60].map(Math.floor);
  if (days > 0) return `${days} d ${hours} h`;
  if (hours > 0) return `${hours} h ${minutes} min`;
  return minutes > 0 ? `${minutes} min` : `${seconds} s`;
}

function figure(title: string, value: string, note: string, worrying: boolean = false): HTMLElement {
  const parts = [
    element('h2', '', title),
    element('strong', worrying ? 'bad' : '', value),
    element('p', 'muted', note),
  ];
  return element('div', 'card figure', ...parts);
}

function figures({ players, maxPlayers, tick, memory, uptimeSeconds, version }: ShownStatus): HTMLElement[] {
  const rate = `${tick.ticksPerSecond.toFixed(1)} ticks a second`;
  return [
    figure('Players', String(players.length), `of ${maxPlayers}`),
    figure('Tick time', `${tick.mean.toFixed(1)} ms`, rate, tick.ticksPerSecond < 18),
    figure(
      'Memory',
      megabytes(memory.resident),
      `${megabytes(memory.heapUsed)} of it heap`,
      memory.heapUsed > memory.heapLimit * 0.9,
    ),
    figure('Uptime', duration(uptimeSeconds), `Froglight ${version}`),
  ];
}

function worldRow({ name, mapped, players, chunks, entities }: WorldData): HTMLElement {
  const title = element(mapped ? 'a' : 'span', '', name);
  if (mapped) title.setAttribute('href', writeLink({ world: name }));
  const counts = [players, chunks, entities].map((count) => element('td', 'number', count.toLocaleString('en')));
  return element('tr', '', element('td', '', title), ...counts);
}

function playerRow({ name, world, ping }: ShownStatus['players'][number]): HTMLElement {
  const note = [world, `${Math.round(ping)} ms`].filter(Boolean).join(' · ');
  return element('li', 'row', avatar(name), element('span', 'name', name), element('small', '', note));
}

function pluginRows({ id, version, builtIn, state, tickShare, file, lastError }: PluginData): HTMLElement[] {
  const bar = element('span', '');
  bar.style.width = `${Math.min(100, tickShare * 100).toFixed(1)}%`;
  const origin = builtIn ? 'built in' : [version, file].filter(Boolean).join(' · ');
  const row = element(
    'tr',
    '',
    element('td', '', element('span', 'name', id), element('small', '', origin)),
    element('td', '', element('span', `state ${state}`, state)),
    element(
      'td',
      'number',
      element('span', 'share', bar),
      element('span', 'percent', `${(tickShare * 100).toFixed(1)}%`),
    ),
  );
  if (!lastError) return [row];
  const { time, message, stack } = lastError;
  const when = element('b', '', `Last error: ${new Date(time).toLocaleString()}`);
  const cell = element(
    'td',
    '',
    element('div', '', when, message && element('p', '', message), stack && element('pre', '', stack)),
  );
  cell.setAttribute('colspan', '3');
  return [row, element('tr', 'fault', cell)];
}

export class StatusView {
  #stop: (() => void) | undefined;

  constructor() {
    byId('unlock').addEventListener('submit', (event) => {
      event.preventDefault();
      sessionStorage.setItem(TOKEN_KEY, byId<HTMLInputElement>('token').value.replace(/[^!-~]/g, ''));
      this.show();
    });
  }

  show(): void {
    this.hide();
    this.#stop = poll(1000, () => this.#update(), showFailure);
  }

  hide(): void {
    this.#stop?.();
  }

  async #update(): Promise<void> {
    const token = sessionStorage.getItem(TOKEN_KEY) ?? '';
    const status = await getJson<ShownStatus>('status', {}, token);
    const chart = byId('chart');
    const plugins = status.plugins.toSorted((a, b) => Number(a.builtIn) - Number(b.builtIn));
    showHealth(status);
    fill(byId('figures'), figures(status));
    if (chart.clientWidth > 0) chart.replaceChildren(tickChart(status.history, chart.clientWidth, chart.clientHeight));
    fill(byId('worlds'), status.worlds.map(worldRow));
    fill(byId('online'), status.players.map(playerRow));
    fill(byId('plugins'), plugins.flatMap(pluginRows));
    byId('unlock').hidden = status.detailed;
    byId('wrong-token').hidden = token === '';
  }
}
