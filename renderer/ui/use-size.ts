import { useLayoutEffect, useState, useSyncExternalStore, type RefObject } from 'react';

/** An element's size in pixels, known before the first paint. */
export function useSize(ref: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = (): void => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

const TALL_WINDOW = matchMedia('(height >= 900px)');

function watchWindow(onChange: () => void): () => void {
  TALL_WINDOW.addEventListener('change', onChange);
  return () => TALL_WINDOW.removeEventListener('change', onChange);
}

export function useIsTallWindow(): boolean {
  return useSyncExternalStore(watchWindow, () => TALL_WINDOW.matches);
}
