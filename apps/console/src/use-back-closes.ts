import { useEffect, useEffectEvent } from 'react';

// Each open dialog has an entry of its own in the tab's history, which records how many were then open.

/** What closes each open dialog, the topmost last. */
const open: (() => void)[] = [];
/** Whether the history is on its way back over the entries of dialogs that were closed otherwise. */
let returning = false;

const recorded = (): number => (history.state as { dialogs?: number } | null)?.dialogs ?? 0;

function matchHistory(): void {
  if (returning) return;
  while (recorded() < open.length) history.pushState({ dialogs: recorded() + 1 }, '');
  returning = recorded() > open.length;
  if (returning) history.go(open.length - recorded());
}

/** A reload or Forward can come to the entry of a dialog that is no longer there. */
function forgetClosed(): void {
  if (recorded() > open.length) history.replaceState({ dialogs: open.length }, '');
}

forgetClosed();
addEventListener('popstate', () => {
  if (returning) {
    returning = false;
    return matchHistory();
  }
  for (const close of open.splice(recorded()).reverse()) close();
  forgetClosed();
});

/** While the component is shown, the browser's Back calls `close` and stays on the page. */
export function useBackCloses(close: () => void): void {
  const onBack = useEffectEvent(close);
  useEffect(() => {
    const closer = (): void => onBack();
    open.push(closer);
    matchHistory();
    return () => {
      if (open.includes(closer)) open.splice(open.indexOf(closer), 1);
      // Later, so that a dialog which takes this one's place takes its entry too.
      queueMicrotask(matchHistory);
    };
  }, []);
}
