import { inject, Plugin } from '@froglight/api';

/** A plugin class whose `enable` calls `enable` with its own instances of these services. */
export function pluginOf(id, services, enable, manifest = {}) {
  @Plugin({ id, version: '1.0.0', ...manifest })
  class TestPlugin {
    services = services.map((service) => inject(service));

    enable() {
      return enable(...this.services);
    }
  }
  return TestPlugin;
}
