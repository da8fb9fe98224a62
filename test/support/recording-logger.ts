/** A `Logger` that keeps its lines for a test to read. */
export class RecordingLogger {
  lines = [];
  debug = (message) => this.lines.push(`debug ${message}`);
  info = (message) => this.lines.push(`info ${message}`);
  warn = (message, cause?) => this.lines.push(`warn ${message} ${cause ?? ''}`);
  error = (message, cause?) => this.lines.push(`error ${message} ${cause ?? ''}`);

  get text() {
    return this.lines.join('\n');
  }
}
