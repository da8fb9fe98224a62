import type { Layer } from '../core/feature.js';
import { languageSettings } from './language-settings.js';
import { Translations } from './translations.js';

export const i18nLayer: Layer = { features: [Translations], settings: [languageSettings] };
