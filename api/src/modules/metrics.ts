import type { Disposable } from '../core/disposable.js';

/** A value for each label of a metric. Every combination is kept, so use few: a world's name, not a player's. */
export type MetricLabels<L extends string> = Readonly<Partial<Record<L, string | number>>>;

/** What every metric takes. */
export interface MetricOptions<L extends string = never> {
  /** What it measures, in one sentence. */
  readonly help: string;
  /** The names of its labels. */
  readonly labels?: readonly L[];
}

/** Options of {@link Metrics.gauge}. */
export interface GaugeOptions<L extends string = never> extends MetricOptions<L> {
  /** Called whenever the metrics are read, to set the values. Those from before are forgotten first. */
  readonly collect?: (gauge: GaugeMetric<L>) => void;
}

/** Options of {@link Metrics.histogram}. */
export interface HistogramOptions<L extends string = never> extends MetricOptions<L> {
  /** The upper bounds of its buckets, rising. By default from 0.005 to 10, which suits seconds. */
  readonly buckets?: readonly number[];
}

/** A number that only rises. */
export interface CounterMetric<L extends string = never> extends Disposable {
  /** Adds to it, 1 by default. A negative amount throws. */
  add(amount?: number, labels?: MetricLabels<L>): void;
}

/** A number that rises and falls. */
export interface GaugeMetric<L extends string = never> extends Disposable {
  /** Sets it. */
  set(value: number, labels?: MetricLabels<L>): void;
}

/** How a measure is spread. */
export interface HistogramMetric<L extends string = never> extends Disposable {
  /** Counts one value. */
  observe(value: number, labels?: MetricLabels<L>): void;
}

/**
 * Adds to `/metrics` of the `web` module. That is off by default, so name it in `softDepends` and inject this as
 * optional. A metric ends with its plugin. A name that is taken, or that Prometheus does not allow, throws.
 */
export abstract class Metrics {
  /**
   * Adds a counter.
   *
   * @example
   * ```ts
   * metrics.counter('shop_sales_total', { help: 'Items sold.', labels: ['item'] }).add(1, { item: 'bread' });
   * ```
   */
  abstract counter<const L extends string = never>(name: string, options: MetricOptions<L>): CounterMetric<L>;
  /** Adds a gauge. */
  abstract gauge<const L extends string = never>(name: string, options: GaugeOptions<L>): GaugeMetric<L>;
  /** Adds a histogram. */
  abstract histogram<const L extends string = never>(name: string, options: HistogramOptions<L>): HistogramMetric<L>;
}
