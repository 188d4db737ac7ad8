import { type ReactNode, useEffect, useRef, useState } from 'react';

/** Scrolls a table that does not fit. Only then does it take the focus, so that the arrow keys can move it. */
export function Scroll({ children }: { children: ReactNode }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    const box = frame.current;
    if (!box) return undefined;
    const observer = new ResizeObserver(() =>
      setOverflows(box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight),
    );
    for (const element of [box, ...box.children]) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={frame} className="scroll" tabIndex={overflows ? 0 : undefined}>
      {children}
    </div>
  );
}
