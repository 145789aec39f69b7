import { createElement, useRef, type ReactNode } from 'react';
import type { Attributes, Drawing, Size } from '../../core/analysis/debrief/shapes.ts';
import { useSize } from '../ui/use-size.ts';

/** React wants `strokeWidth` for SVG's `stroke-width`. */
function propsOf(attributes: Attributes): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [
      name.replace(/-(.)/g, (_all, next: string) => next.toUpperCase()),
      value,
    ]),
  );
}

export function Svg({ drawing: { width, height, label, shapes } }: { drawing: Drawing }): ReactNode {
  return (
    <svg
      width={width}
      height={height}
      {...(label === '' ? { 'aria-hidden': true } : { role: 'img', 'aria-label': label })}
    >
      {shapes.map(({ tag, attributes, text, tip }, key) =>
        createElement(tag, { key, ...propsOf(attributes) }, text, tip !== undefined && <title>{tip}</title>),
      )}
    </svg>
  );
}

/** A drawing made to fill the room that it is given. */
export function FittedSvg({ draw }: { draw: (size: Size) => Drawing }): ReactNode {
  const room = useRef<HTMLDivElement>(null);
  const size = useSize(room);
  return (
    <div ref={room} className="fitted">
      {size.width > 0 && <Svg drawing={draw(size)} />}
    </div>
  );
}
