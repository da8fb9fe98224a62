import { join } from 'node:path';
import { Logger, Messages } from '@froglight/api';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import type { Feature } from '../core/feature.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { Settings } from '../core/settings.js';
import { mergeBundles, readBundle } from './bundle.js';
import type { Bundle } from './bundle.js';
import { baseKey, Catalogue } from './catalogue.js';
import { CatalogueMessages } from './catalogue-messages.js';
import { languageSettings } from './language-settings.js';
import { normalizeLocale } from './locales.js';

const NOTHING: Bundle = new Map();

/** Gives the server and each plugin their `Messages`, from their own `lang/` and the operator's. */
@Component()
export class Translations implements Feature {
  /** The locale of the console, and of readers whose own has no translation. */
  readonly defaultLocale: string;
  #server: { readonly bundle: Bundle; readonly overrides: Bundle } | undefined;

  constructor(
    private readonly environment: Environment,
    private readonly services: Services,
    private readonly log: Logger,
    settings: Settings,
  ) {
    this.defaultLocale = normalizeLocale(settings.get(languageSettings).language);
    services.provide(
      Messages,
      (scope) => new CatalogueMessages(this.#catalogueOf(scope), this.defaultLocale, scope.log),
    );
  }

  /** Reads the server's files now, so that what is wrong with them is said at start. */
  prepare(): void {
    this.services.get(Messages);
  }

  #catalogueOf(scope: Scope): Catalogue {
    const server = (this.#server ??= this.#readServerFiles());
    if (scope === this.services.serverScope) return new Catalogue(server.bundle, server.overrides, this.defaultLocale);
    const overrides = this.#readOverrides(scope.id);
    const { builtIn, folder } = scope.origin;
    if (builtIn) return new Catalogue(server.bundle, mergeBundles([server.overrides, overrides]), this.defaultLocale);
    const bundle = folder === undefined ? NOTHING : readBundle(join(folder, 'lang'), scope.log);
    return new Catalogue(bundle, overrides, this.defaultLocale);
  }

  #readServerFiles(): { bundle: Bundle; overrides: Bundle } {
    const bundle = readBundle(join(this.environment.packageDir, 'lang'), this.log);
    // In a checkout the top of the operator's folder is the bundle itself, which must not outrank lang/froglight/.
    const isCheckout = this.environment.dir === this.environment.packageDir;
    const top = isCheckout ? NOTHING : this.#readOverrides('.');
    const overrides = mergeBundles([top, this.#readOverrides(this.services.serverScope.id)]);
    this.#warnOfUnknownKeys(bundle, overrides);
    return { bundle, overrides };
  }

  #readOverrides(folder: string): Bundle {
    return this.environment.inMemory ? NOTHING : readBundle(join(this.environment.dir, 'lang', folder), this.log);
  }

  #warnOfUnknownKeys(bundle: Bundle, overrides: Bundle): void {
    const keysOf = (source: Bundle): string[] => [...source.values()].flatMap((patterns) => [...patterns.keys()]);
    const overridden = keysOf(overrides);
    if (overridden.length === 0) return;
    const known = new Set(keysOf(bundle).map(baseKey));
    const unknown = [...new Set(overridden)].filter((key) => !known.has(baseKey(key)));
    if (unknown.length === 0) return;
    const more = unknown.length > 3 ? ` and ${unknown.length - 3} more` : '';
    this.log.warn(
      `lang/ overrides messages that the server does not have: ${unknown.slice(0, 3).join(', ')}${more}. ` +
        "A plugin's messages go in lang/PLUGIN-ID/.",
    );
  }
}
