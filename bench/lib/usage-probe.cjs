// Loaded into a measured program. Writes what it has used to descriptor 3, when signalled and when it exits.
const { writeSync } = require('node:fs');

function report() {
  const { user, system } = process.cpuUsage();
  const memory = { memoryBytes: process.memoryUsage.rss(), peakBytes: process.resourceUsage().maxRSS * 1024 };
  writeSync(3, `${JSON.stringify({ cpuSeconds: (user + system) / 1e6, ...memory })}\n`);
}

// The program's own threads and children inherit the flag, but not the descriptor.
if (process.env.BENCH_PROBE) {
  delete process.env.BENCH_PROBE;
  process.on('SIGUSR2', report).on('exit', report);
}
