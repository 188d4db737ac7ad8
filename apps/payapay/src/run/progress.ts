export interface Progress {
  advance(commands: number): void;
  end(): void;
}

/** A bar on standard error, if that is a terminal. */
export async function showProgress(commands: number): Promise<Progress> {
  if (!process.stderr.isTTY) return { advance: () => undefined, end: () => undefined };
  const { SingleBar, Presets } = await import('cli-progress');
  const format = '{bar} {percentage}%  {value} of {total} commands, {eta_formatted} left';
  const bar = new SingleBar({ format, clearOnComplete: true, linewrap: true }, Presets.shades_classic);
  bar.start(commands, 0);
  return { advance: (done) => bar.increment(done), end: () => bar.stop() };
}
