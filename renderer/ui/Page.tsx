import type { ReactNode } from 'react';
import { go, useApp } from '../state/app-store.ts';
import type { Screen } from '../state/screen.ts';
import { ThemePicker } from './ThemePicker.tsx';
import { TraineeButton } from './Trainee.tsx';
import icon from '../shell/icon.svg?no-inline';

const NAVIGATION: { label: string; to: Screen }[] = [
  { label: 'Start', to: { name: 'start' } },
  { label: 'Career', to: { name: 'career' } },
  { label: 'Learn', to: { name: 'learn' } },
  { label: 'Progress', to: { name: 'progress' } },
  { label: 'Days', to: { name: 'library' } },
  { label: 'Import', to: { name: 'import' } },
  { label: 'Every floor', to: { name: 'floors' } },
  { label: 'Instructors', to: { name: 'instructors' } },
  { label: 'Rulebook', to: { name: 'rulebook' } },
  { label: 'About', to: { name: 'about' } },
];

interface Props {
  title: string;
  /** One line under the title. */
  lead?: ReactNode;
  /** Buttons beside the title. */
  actions?: ReactNode;
  /** The link to mark, when it is not this screen's own. */
  under?: Screen['name'];
  children: ReactNode;
}

/** The frame of every screen but the post. */
export function Page({ title, lead, actions, under, children }: Props): ReactNode {
  const here = useApp((state) => state.screen.name);
  return (
    <div className="page">
      <header className="topbar">
        <span className="brand">
          <img src={icon} alt="" width={22} height={22} />
          Specialist Post
        </span>
        <nav aria-label="Screens">
          {NAVIGATION.map(({ label, to }) => (
            <button
              key={label}
              type="button"
              aria-current={to.name === (under ?? here) ? 'page' : undefined}
              onClick={() => go(to)}
            >
              {label}
            </button>
          ))}
        </nav>
        <TraineeButton />
        <ThemePicker />
      </header>
      <main>
        <div className="page-body">
          <div className="page-head">
            <div>
              <h1>{title}</h1>
              {lead && <p className="muted">{lead}</p>}
            </div>
            {actions && <div className="row">{actions}</div>}
          </div>
          {children}
        </div>
      </main>
    </div>
  );
}
