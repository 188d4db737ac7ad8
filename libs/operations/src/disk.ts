import { statfs } from 'node:fs/promises';

/** The bytes of the file system that holds a path. `free` leaves out those that only root may use. */
export async function diskOf(path: string): Promise<{ free: number; size: number }> {
  const { bavail, blocks, bsize } = await statfs(path);
  return { free: bavail * bsize, size: blocks * bsize };
}
