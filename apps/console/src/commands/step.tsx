import type { Phrase } from '@payapay/kernel';
import { createContext, type ReactNode, useContext, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { Text } from '../parts/values';

/** Milliseconds. Systems take two clicks within this time for a double click. */
const TIME_TO_SEE = 500;

const Seen = createContext(true);

const isRepeat = (event: UIEvent): boolean => (event instanceof KeyboardEvent ? event.repeat : event.detail > 1);

const presses = (event: UIEvent): boolean => !(event instanceof KeyboardEvent) || ['Enter', ' '].includes(event.key);

/**
 * Whether the component has been on screen for a moment in which nothing was pressed. Until then, the rest of a double
 * click or of a held key is dropped, wherever on the page it lands.
 */
function useSeen(onSeen?: () => void): boolean {
  const [seen, setSeen] = useState(false);
  const markSeen = useEffectEvent(() => {
    setSeen(true);
    onSeen?.();
  });
  useLayoutEffect(() => {
    if (seen) return;
    let timer: number | undefined;
    const wait = (): void => {
      clearTimeout(timer);
      if (document.visibilityState === 'visible') timer = window.setTimeout(() => markSeen(), TIME_TO_SEE);
    };
    const onInput = (event: UIEvent): void => {
      if (!presses(event)) return;
      wait();
      if (!isRepeat(event)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const type of ['mousedown', 'click', 'keydown'] as const) document.addEventListener(type, onInput, options);
    document.addEventListener('visibilitychange', wait, options);
    wait();
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [seen]);
  return seen;
}

interface StepProps {
  /** It leaves the focus where it is, as the first step of a form among other things does. */
  quiet?: boolean;
  onSeen?: () => void;
  children: ReactNode;
}

/** One step of sending. It takes the focus itself, so that a second Enter finds no button. Each new one needs a new `key`. */
export function Step({ quiet, onSeen, children }: StepProps): ReactNode {
  const [element, seen] = [useRef<HTMLDivElement>(null), useSeen(onSeen)];
  useLayoutEffect(() => {
    if (quiet || !element.current) return;
    // For a dialog that has yet to open. React does not write this attribute.
    element.current.autofocus = true;
    element.current.focus();
  }, [element, quiet]);
  return (
    <div className={seen ? 'step seen' : 'step'} tabIndex={-1} ref={element}>
      <Seen value={seen}>{children}</Seen>
    </div>
  );
}

interface ButtonProps {
  label: Phrase;
  primary?: boolean;
  /** It does what cannot be undone. */
  grave?: boolean;
  disabled?: boolean;
  onClick: () => void;
}

/** A button that leaves its step. It works only once the step has been seen, and never by a double click's second half. */
export function StepButton({ label, primary, grave, disabled, onClick }: ButtonProps): ReactNode {
  const works = useContext(Seen) && !disabled;
  return (
    <button
      type="button"
      className={grave ? 'primary grave' : primary ? 'primary' : undefined}
      aria-disabled={!works}
      onClick={({ nativeEvent }) => {
        if (works && !isRepeat(nativeEvent)) onClick();
      }}
    >
      <Text of={label} />
    </button>
  );
}
