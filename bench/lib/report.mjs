function duration({ median }) {
  const [unit, size] = Object.entries({ s: 1, ms: 1e-3, µs: 1e-6 }).find(([, least]) => median >= least) ?? [
    'ns',
    1e-9,
  ];
  return `${Number((median / size).toPrecision(3))} ${unit}`.padStart(8);
}

function ratio({ median, min, max }) {
  return `${median.toFixed(2)}x (${min.toFixed(2)} to ${max.toFixed(2)})`;
}

function formatContender({ name, time, cpu, memory }, width) {
  const resident = memory ? `, ${Math.round(memory.median / 2 ** 20)} MiB` : '';
  return `${name.padEnd(width)} ${duration(time)} each${cpu ? `, ${duration(cpu)} of CPU` : ''}${resident}`;
}

function formatGoal(goal) {
  const { of, against, by, cpu, reach, reached } = goal;
  const besides = by === 'time' && cpu ? `, ${ratio(cpu)} by CPU` : '';
  const verdict = reach === undefined ? '' : `; ${reached ? 'reaches' : 'FALLS SHORT OF'} ${reach}x`;
  return `${of} against ${against}: ${ratio(goal[by])} by ${by}${besides}${verdict}`;
}

export function formatRow({ name, node, title, contenders, goals, figures, skipped, error }) {
  const heading = `${name}, on Node ${node}`;
  if (error) return `${heading}: FAILED\n${error}\n`;
  if (skipped) return `${heading}: skipped. ${skipped}\n`;
  const describe = (figure) =>
    Object.entries(figure)
      .map(([key, value]) => `${key} ${typeof value === 'number' ? Number(value.toFixed(value < 10 ? 2 : 1)) : value}`)
      .join(', ');
  if (figures) return `${[`${heading}: ${title}`, ...figures.map(describe)].join('\n  ')}\n`;
  const width = Math.max(...contenders.map((contender) => contender.name.length));
  const lines = [...contenders.map((contender) => formatContender(contender, width)), ...goals.map(formatGoal)];
  return `${[`${heading}: ${title}`, ...lines].join('\n  ')}\n`;
}
