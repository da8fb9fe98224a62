import { Metrics, PluginScope, Service } from '@froglight/api';
import type {
  CounterMetric,
  Disposable,
  GaugeMetric,
  GaugeOptions,
  HistogramMetric,
  HistogramOptions,
  MetricOptions,
} from '@froglight/api';
import { Counter, Gauge, Histogram } from 'prom-client';
import type { Registry } from 'prom-client';
import { ServerMetrics } from './server-metrics.js';

/** `Metrics` as one plugin gets it. */
@Service({ provides: Metrics, perPlugin: true })
export class PluginMetrics implements Metrics {
  constructor(
    private readonly scope: PluginScope,
    private readonly metrics: ServerMetrics,
  ) {}

  counter<L extends string>(name: string, options: MetricOptions<L>): CounterMetric<L> {
    const counter = new Counter<L>(this.#configure(name, options));
    return { add: (amount = 1, labels = undefined) => counter.inc({ ...labels }, amount), ...this.#own(name) };
  }

  gauge<L extends string>(name: string, options: GaugeOptions<L>): GaugeMetric<L> {
    const fill = options?.collect && this.scope.guard(`metric ${name}`, options.collect);
    const collect = (): void => {
      if (!fill) return;
      gauge.reset();
      fill(metric);
    };
    const gauge = new Gauge<L>({ ...this.#configure(name, options), collect });
    const metric: GaugeMetric<L> = { set: (value, labels) => gauge.set({ ...labels }, value), ...this.#own(name) };
    return metric;
  }

  histogram<L extends string>(name: string, options: HistogramOptions<L>): HistogramMetric<L> {
    const buckets = options?.buckets;
    if (buckets?.some((bound, at) => !Number.isFinite(bound) || bound <= buckets[at - 1])) {
      throw new RangeError(`The buckets of the metric "${name}" must be rising numbers.`);
    }
    const histogram = new Histogram<L>({
      ...this.#configure(name, options),
      ...(buckets && { buckets: [...buckets] }),
    });
    return { observe: (value, labels) => histogram.observe({ ...labels }, value), ...this.#own(name) };
  }

  #configure<L extends string>(
    name: string,
    options: MetricOptions<L>,
  ): { name: string; help: string; labelNames: L[]; registers: Registry[] } {
    if (!/^(?!froglight_)[a-z_]\w*$/i.test(name)) {
      throw new RangeError(
        `A metric's name has letters, digits and _, and does not begin with froglight_. "${name}" will not do.`,
      );
    }
    if (typeof options?.help !== 'string' || options.help === '')
      throw new TypeError(`The metric "${name}" needs a help text.`);
    const { ofPlugins } = this.metrics;
    if (ofPlugins.getSingleMetric(name)) throw new Error(`There is already a metric called "${name}".`);
    return { name, help: options.help, labelNames: [...(options.labels ?? [])], registers: [ofPlugins] };
  }

  #own(name: string): Disposable {
    const registration = this.scope.own(() => this.metrics.ofPlugins.removeSingleMetric(name));
    return { dispose: () => registration.dispose() };
  }
}
