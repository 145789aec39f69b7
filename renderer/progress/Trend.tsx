import type { ReactNode } from 'react';

const [WIDTH, HEIGHT] = [660, 132];
const PLOT = { left: 44, right: WIDTH - 12, top: 8, bottom: HEIGHT - 22 };

interface Props {
  name: string;
  unit: string;
  top: number;
  /** One for each point, in milliseconds since 1970. The points are evenly spaced, however long the breaks between. */
  times: number[];
  values: (number | null)[];
}

function when(at: number): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function Trend({ name, unit, top, times, values }: Props): ReactNode {
  const x = (index: number): number =>
    PLOT.left + (PLOT.right - PLOT.left) * (times.length === 1 ? 0.5 : index / (times.length - 1));
  const y = (value: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / top;
  const show = (value: number): string => `${Math.round(value * 10) / 10}${unit}`;
  const points = values.flatMap((value, index) => (value === null ? [] : { value, index }));
  return (
    <figure className="trend">
      <figcaption className="small">{name}</figcaption>
      {points.length === 0 ? (
        <p className="small muted">Timed in drills, practice and reviews, once you get one right.</p>
      ) : (
        <svg
          viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
          role="img"
          aria-label={`${name}, oldest first: ${points.map(({ value }) => show(value)).join(', ')}`}
        >
          {[0, top / 2, top].map((value) => (
            <g key={value}>
              <line x1={PLOT.left} x2={PLOT.right} y1={y(value)} y2={y(value)} />
              <text x={PLOT.left - 8} y={y(value) + 4} textAnchor="end">
                {show(value)}
              </text>
            </g>
          ))}
          <polyline points={points.map(({ value, index }) => `${x(index)},${y(value)}`).join(' ')} />
          {points.map(({ value, index }) => (
            <circle key={index} cx={x(index)} cy={y(value)} r={3.5}>
              <title>{`${show(value)}, ${when(times[index]!)}`}</title>
            </circle>
          ))}
          {times.length > 1 && (
            <text x={PLOT.left} y={HEIGHT - 4}>
              {when(times[0]!)}
            </text>
          )}
          <text x={x(times.length - 1)} y={HEIGHT - 4} textAnchor={times.length > 1 ? 'end' : 'middle'}>
            {when(times.at(-1)!)}
          </text>
        </svg>
      )}
    </figure>
  );
}
