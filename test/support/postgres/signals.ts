import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

function parentOf(pid: string): number | undefined {
  try {
    return Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
  } catch {
    return undefined; // It has just ended.
  }
}

/** From /proc where there is one, since a small Linux image has no `pgrep`. */
function childrenOf(parent: number): number[] {
  const pids = existsSync('/proc/self/status')
    ? readdirSync('/proc').filter((name) => /^\d+$/.test(name) && parentOf(name) === parent)
    : spawnSync('pgrep', ['-P', String(parent)], { encoding: 'utf8' }).stdout.match(/\d+/g);
  return (pids ?? []).map(Number);
}

/**
 * Signals a server's main process and its children, each of which leads a process group of its own. The main one is
 * stopped first, so that it neither starts a child nor releases the id of one meanwhile.
 */
export function signalAll(main: number, signal: 'SIGSTOP' | 'SIGCONT' | 'SIGKILL'): void {
  process.kill(main, 'SIGSTOP');
  for (const pid of [...childrenOf(main), main]) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }
}
