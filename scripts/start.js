// `npm start`: the server runs in this very process, so that signals and standard input reach it.
import './ready.js';

process.argv.splice(2, 0, 'start');
await import('../bin/froglight.js');
