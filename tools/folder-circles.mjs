// A reporter for dependency-cruiser that fails if folders import each other in a circle. The tool's own rule for
// folders counts a subfolder as part of its parent, and so misses a circle between the two.
import { dirname } from 'node:path/posix';

/** For each folder, the other folders that its own files import, each with the imports that do so. */
function importsByFolder(modules) {
  const folders = new Map(modules.map(({ source }) => [dirname(source), new Map()]));
  for (const { source, dependencies } of modules) {
    const imported = folders.get(dirname(source));
    for (const { resolved } of dependencies) {
      const folder = dirname(resolved);
      if (folder !== dirname(source))
        imported.set(folder, [...(imported.get(folder) ?? []), `${source} → ${resolved}`]);
    }
  }
  return folders;
}

/** The folders on the shortest way from one back to itself, if there is a way. */
function circleThrough(start, folders) {
  const ways = new Map([[start, [start]]]);
  for (const [folder, way] of ways) {
    for (const next of folders.get(folder)?.keys() ?? []) {
      if (next === start) return way;
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

function describe(circle, folders) {
  const steps = circle.map((folder, index) => {
    const [first, ...more] = folders.get(folder).get(circle[(index + 1) % circle.length]);
    return `  ${first}${more.length > 0 ? `, and ${more.length} more` : ''}\n`;
  });
  return `These folders import each other in a circle: ${circle.join(', ')}\n${steps.join('')}`;
}

export default function report({ modules }) {
  const folders = importsByFolder(modules);
  const found = [...folders.keys()].map((folder) => circleThrough(folder, folders)).filter(Boolean);
  const circles = [...new Map(found.map((circle) => [circle.toSorted().join(), circle])).values()];
  if (circles.length === 0) return { output: `No circle among ${folders.size} folders\n`, exitCode: 0 };
  return { output: circles.map((circle) => describe(circle, folders)).join(''), exitCode: 1 };
}
